"""Give a script's captures to a shell command as variables, so that none can become code."""

import os
import re
from collections.abc import Collection

# A quoted string, an escape, a variable, or the start of arithmetic.
_PIECE = re.compile(r"""['"`()]|\\.|\$\(\(|\$\(|\$\{?([A-Za-z_]\w*)\}?""", re.ASCII | re.DOTALL)
_VARIABLE = re.compile(r"\$\{?([A-Za-z_]\w*)", re.ASCII)
_SPECIAL = re.compile(r"PATH|CDPATH|IFS|ENV|HOME|PS[0-4]|SHELLOPTS|(BASH|LD_|DYLD_|PYTHON).*")


def captures_in(command: str, captured: Collection[str]) -> list[str]:
    """The captures that a command names. Raises ValueError for one that cannot be passed safely."""
    names = [name for name in dict.fromkeys(_VARIABLE.findall(command)) if name in captured]
    for name in names:
        if _SPECIAL.fullmatch(name) or (name.isupper() and name in os.environ):
            raise ValueError(f"${name} is also an environment variable; capture it by another name")
    if names and re.search(r"\(\(|\$\[", command):
        raise ValueError("a shell evaluates arithmetic as code, so ((...)) cannot go with captures")
    return names


def with_quotes(command: str, names: Collection[str]) -> str:
    """Quote each of these variables where it stands bare, so that its value stays one word."""
    open_marks: list[str] = []

    def rewritten(found: re.Match[str]) -> str:
        piece, inside = found[0], open_marks[-1] if open_marks else ""
        if inside == "'":
            if piece.endswith("'"):
                open_marks.pop()
        elif piece == inside or (piece, inside) == (")", "("):
            open_marks.pop()
        elif piece in ('"', "`", "$(") or (piece in ("'", "(") and inside != '"'):
            open_marks.append(piece[-1])
        elif found[1] in names and inside != '"' and ("{" in piece) == ("}" in piece):
            return f'"{piece}"'
        return piece

    return _PIECE.sub(rewritten, command)
