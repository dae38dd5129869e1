"""Messenger and Instagram: data downloads and the webhook."""
