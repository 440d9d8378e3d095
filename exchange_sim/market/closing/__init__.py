"""The Market-on-Close facility."""
