"""Readers of the formats that belong to no platform: CSV, JSON, JSON Lines and transcripts."""
