"""Decide which alerts a message raises, from its analysis and its conversation's state."""
