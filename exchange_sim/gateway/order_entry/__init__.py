"""FIX orders in, and reports out."""
