"""The HTTP server: what comes in, the API and the console."""
