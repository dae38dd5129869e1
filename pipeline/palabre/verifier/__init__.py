"""The verifier: a deep encoder that judges which built-in intents a text voices, whatever its conversation."""
