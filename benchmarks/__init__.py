"""Speed and memory, measured against a stock QuickFIX acceptor: `make bench`."""
