"""A TOML file that can say on which line each of its values stands."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

from exchange_sim.settings.errors import Key, SettingsError
from exchange_sim.settings.files import read_text

_QUOTED = r""""(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'"""
_WORD = rf"(?:[\w-]++|{_QUOTED})"
_TOKEN = re.compile(
    rf"""(?P<header>^[ \t]*+\[\[?[^\n=,\[\]]++\]\]?)
    | \#.* | \n | (?P<odd_space>[\u00a0\u202f])
    | {_WORD}(?:[ \t]*+\.[ \t]*+{_WORD}){{0,8}}[ \t]*+=
    | (?P<value>(?s:"{{3}}.*?(?:"{{3,5}}|\Z)|'{{3}}.*?(?:'{{3,5}}|\Z))
        |{_QUOTED}|["'].*|(?:[0-9-]{{10}}[ ](?=[0-9]))?[^\s,\[\]{{}}\#=]++)""",
    re.MULTILINE | re.VERBOSE,
)
_BARE_TIME = re.compile(r"[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?")
_QUICKFIX_KEY = re.compile(r"(?im)^\s*(ConnectionType|BeginString|SenderCompID|TargetCompID)\s*=")
_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")


class TomlFile:
    """A TOML file's values, and the line that each came from."""

    def __init__(self, path: Path, limit_bytes: int) -> None:
        self.path = path
        self._text = _TOKEN.sub(_mended, read_text(path, limit_bytes))
        try:
            self.values: dict[str, Any] = tomllib.loads(self._text, parse_float=Decimal)
        except (ValueError, ArithmeticError, RecursionError) as error:
            raise self._syntax_error(error) from None

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this file and the key's line to any SettingsError that has no file yet."""
        try:
            yield
        except SettingsError as error:
            if error.file is None:
                error.file, error.line = self.path, self._line_of(error.key)
            raise

    def _syntax_error(self, error: Exception) -> SettingsError:
        if _QUICKFIX_KEY.search(self._text):
            problem = (
                "is a QuickFIX client's configuration, not a venue's; "
                f"`exchange-sim init my-venue --from {self.path}` writes the venue that it expects"
            )
            return SettingsError(problem, file=self.path)
        position = _POSITION.search(str(error))
        if position is None:
            return SettingsError("holds a number too large or a value too deep", file=self.path)
        lines = self._text.rstrip("\n").split("\n")
        line = min(int(position[1] or len(lines)), len(lines))
        # The line itself is not shown, since it may hold a secret.
        problem = f"is not valid TOML: {_POSITION.sub('', str(error))}"
        if "\\" in lines[line - 1]:
            problem += "; put text with backslashes in single quotes"
        elif "Invalid value" in problem or "Expected newline" in problem:
            problem += '; text needs straight "quotes", and true and false are in lower case'
        return SettingsError(problem, file=self.path, line=line)

    def _line_of(self, key: Key) -> int | None:
        """tomllib keeps no positions, so parse a copy in which each value is its line number."""
        line = 1

        def number(token: re.Match[str]) -> str:
            nonlocal line
            start, line = line, line + token[0].count("\n")
            if token["header"]:
                return f'{token[0]}\n"" = {start}'
            return str(start) if token["value"] else token[0]

        try:
            node: Any = tomllib.loads(_TOKEN.sub(number, self._text))
        except tomllib.TOMLDecodeError:
            return None
        if not key or key[0] not in node:
            return None
        for part in key:
            try:
                node = node[part]
            except (LookupError, TypeError):
                break  # a missing key is blamed on its table
        while node and not isinstance(node, int):
            node = next(iter(node.values() if isinstance(node, dict) else node))
        return node or None


def _mended(token: re.Match[str]) -> str:
    """TOML has no bare `9:30` and no no-break space, but people type and paste them."""
    if token["odd_space"]:
        return " "
    return f'"{token[0]}"' if _BARE_TIME.fullmatch(token["value"] or "") else token[0]
