"""A simulator of the TSX Venture Exchange that speaks FIX."""

__version__ = "1.0.0"
