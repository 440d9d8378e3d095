"""Certification: the dealer's own router is the client, and each case grades what it does."""
