"""Text files as people save them: any usual encoding, any line ending, up to a size limit."""

import codecs
import re
from pathlib import Path

from exchange_sim.settings.errors import SettingsError

_MARKS = (  # UTF-32 first: its little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
_LINE_END = re.compile(r"\r*\n|\r")


def read_text(path: Path, limit_bytes: int) -> str:
    """The file's text, with no byte-order mark and lines that end in LF; else a SettingsError."""
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise SettingsError(f"cannot be read: {reason}", file=path) from None
    if len(data) > limit_bytes:
        problem = f"is over the limit of {limit_bytes:,} bytes (limits.file_bytes)"
        raise SettingsError(problem, file=path)
    if data.startswith(_WORKBOOKS):
        raise SettingsError("is a workbook or an archive; save it as CSV or text", file=path)
    text = _LINE_END.sub("\n", _decode(data, path))
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise SettingsError("holds a NUL byte; save it as UTF-8 text", file=path, line=line)
    # Joined files have a mark inside them, and some DOS tools end a file with Ctrl-Z.
    return text.replace("\ufeff", "").removesuffix("\x1a")


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # In UTF-16 with no mark, every other byte of ASCII text is zero.
    zeros = [byte == 0 for byte in start[:4]]
    if zeros == [False, True, False, True]:
        return "utf-16-le"
    return "utf-16-be" if zeros == [True, False, True, False] else None


def _decode(data: bytes, path: Path) -> str:
    marked = marked_encoding(data)
    # Windows-1252 would garble every accent of a UTF-8 file that has one stray byte.
    if not marked and _UTF8_ACCENT.search(data):
        marked = "utf-8"
    for encoding in [marked] if marked else ["utf-8", "windows-1252"]:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
    tried = marked.upper() if marked else "UTF-8 or Windows-1252"
    problem = f"is not {tried} text; save it as UTF-8"
    raise SettingsError(problem, file=path, line=line)
