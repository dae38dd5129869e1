"""Erasure and retention, in either deployment."""
