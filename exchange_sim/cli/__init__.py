"""The `exchange-sim` command."""
