"""WhatsApp: chat exports and the Cloud API."""
