"""Market data (V), and requests for session status (g), symbol status (e) and symbols (c)."""
