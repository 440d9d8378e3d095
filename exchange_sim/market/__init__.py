"""The trading rules: commands in, events out. No FIX, no I/O and no wall clock."""
