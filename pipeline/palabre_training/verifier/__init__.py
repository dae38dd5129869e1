"""Train the intent verifier and its gate. LABELLING.md describes the training text."""
