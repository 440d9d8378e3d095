"""Seeded background orders."""
