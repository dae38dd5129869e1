"""Work on stored or labelled messages, written once for both deployments."""
