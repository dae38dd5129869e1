"""What `palabre demo` runs: a tour in the terminal, or the console on invented traffic."""
