"""New orders, cancels and amendments."""
