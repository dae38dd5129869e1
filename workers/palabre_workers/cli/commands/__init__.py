"""One module for each command. A command reads its arguments, calls the layers below, and prints."""
