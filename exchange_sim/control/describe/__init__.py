"""Fills in the API's shapes from the venue's objects, key by key.

Nothing here copies an object's attributes wholesale, so renaming one inside the venue cannot change
an answer. There is a module for each module of `control.shapes`, and `values` has the prices and
times that they share.
"""
