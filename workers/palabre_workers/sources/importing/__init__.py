"""Run an import: unpack the files, detect their formats, and put their messages in order."""
