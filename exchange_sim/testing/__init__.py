"""The pytest plugin and its client."""
