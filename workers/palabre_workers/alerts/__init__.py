"""Record alerts, queue them, and deliver them to their destinations."""
