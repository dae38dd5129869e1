"""Fit the weights of a fact's confidence."""
