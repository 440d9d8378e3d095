"""Measures the grader: a plain router, bugs to plant in it, and a cheap way to run them all.

The router shares no code with the example router or with the venue. It has its own FIX engine, so
that a bug can be planted in the session layer too. Each bug is a subclass that changes one thing.
"""
