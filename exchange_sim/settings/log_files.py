"""Log files as people keep them: compressed or not, in any usual encoding, of any size."""

import gzip
import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.files import marked_encoding

STANDARD_INPUT = Path("-")
_GZIP = b"\x1f\x8b"
_UTF8_MARK = "\xef\xbb\xbf"


def log_lines(path: Path) -> Iterator[str]:
    """A line at a time, so that a log still being written works. A character stands for a byte."""
    try:
        with ExitStack() as opened:
            file: Any = sys.stdin.buffer
            if path != STANDARD_INPUT:
                file = opened.enter_context(path.open("rb"))
            stream = file if hasattr(file, "peek") else io.BufferedReader(file)
            if stream.peek(2).startswith(_GZIP):
                stream = opened.enter_context(gzip.open(stream))
            encoding = marked_encoding(stream.peek(4))
            wide = encoding not in (None, "utf-8")  # PowerShell's `>` writes UTF-16
            text = io.TextIOWrapper(stream, encoding if wide else "latin-1", "replace", newline="")
            opened.callback(text.detach)
            for line in text:
                yield line.encode().decode("latin-1") if wide else line.removeprefix(_UTF8_MARK)
    except (OSError, EOFError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise SettingsError(f"cannot be read: {reason}", file=path) from None
