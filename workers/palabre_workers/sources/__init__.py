"""Where messages come from: files, webhooks and public streams. `catalogue` lists the built-in formats and webhooks."""
