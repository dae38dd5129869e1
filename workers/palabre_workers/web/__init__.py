"""The HTTP server: posted messages, webhooks, the API and the console."""
