"""Where orders rest, and the things that can happen to one."""
