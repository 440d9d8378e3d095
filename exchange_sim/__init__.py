"""A simulator of the TSX Venture Exchange that speaks FIX.

docs/architecture.md says what each package is for, and docs/python.md lists the public names.
"""

from exchange_sim.deprecated import serve_old_names

__version__ = "1.1.0"

serve_old_names()
