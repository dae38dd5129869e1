"""Messages as they happen: webhooks, followed streams, and the inbox that keeps them until they are stored."""
