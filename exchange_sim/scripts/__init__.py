"""Conformance scripts: read them, check them, and play them against a venue over TCP."""
