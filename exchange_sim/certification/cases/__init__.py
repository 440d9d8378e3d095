"""The cases. A function's name and docstring are what the dealer sees."""
