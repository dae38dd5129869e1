"""Score the rules on messages that a user has labelled."""
