"""Dead letters: input that could not be processed, kept so that it can be replayed."""
