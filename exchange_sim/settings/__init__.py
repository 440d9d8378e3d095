"""The configuration, and the reading of users' files."""
