"""Mastodon: a server's streaming API and its timelines."""
