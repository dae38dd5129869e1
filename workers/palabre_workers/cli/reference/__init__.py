"""Generate the manual's page of commands from the command line itself."""
