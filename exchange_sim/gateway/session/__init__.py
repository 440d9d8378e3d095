"""The FIX session layer: sockets, framing, sequence numbers, resends and faults."""
