"""One module or folder for each messaging platform: its export, its webhook or its public stream."""
