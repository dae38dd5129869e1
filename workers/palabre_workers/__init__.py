"""Everything around the pipeline: commands, the server, sources, stores, alerts and the stream worker."""
