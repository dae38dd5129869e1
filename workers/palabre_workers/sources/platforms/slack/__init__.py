"""Slack: workspace exports and the Events API."""
