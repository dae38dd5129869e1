"""What all file readers share: decoding, streaming, dates, limits and the import's options."""
