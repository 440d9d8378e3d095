"""The conditional order book."""
