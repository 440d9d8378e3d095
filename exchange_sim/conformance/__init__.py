"""Conformance scripts, router certification and the pytest plugin."""
