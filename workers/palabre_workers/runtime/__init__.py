"""What every layer uses: settings, errors, ids, masking, the clock and background tasks."""
