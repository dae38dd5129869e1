"""Telegram: Desktop exports and the Bot API."""
