"""The opening and closing calls."""
