"""What `palabre parse` reads and prints."""
