"""FIX: sockets and sessions, and the translation to commands and from events."""
