"""Where messages come from: `importing` reads files, with a module a format; `live` takes webhooks and streams."""
