"""The continuous book: displayed, reserve, dark, odd-lot and on-stop orders."""
