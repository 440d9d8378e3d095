"""A narrated trading day: one conformance script, told from the messages that came back."""
