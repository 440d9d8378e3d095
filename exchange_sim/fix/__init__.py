"""FIX without sockets."""
