"""Where the bundled configuration and dictionaries are, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

CONFIG = _ROOT / "config"
FIX_SPECS = _ROOT / "fix_specs"


def dictionary_path(fix_version: str) -> Path:
    """The venue's dictionary for `FIX.4.2` or `FIX.4.4`."""
    return FIX_SPECS / f"TSXV-{fix_version.replace('.', '')}.xml"
