"""The deployment on one machine: SQLite files, and background threads in the command's own process."""
