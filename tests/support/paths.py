"""Where the tests find the checkout, and QuickFIX's own files beside it."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STOCK = ROOT.parent / "shared" / "quickfix-cases"
