"""Analyse stored messages again, in either deployment."""
