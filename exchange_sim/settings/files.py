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
ZIP = b"PK\x03\x04"
_WORKBOOKS = (ZIP, b"\xd0\xcf\x11\xe0")
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
# Bytes that make no sense as Western text, where another code page would have a word.
_PUNCTUATION = re.compile(rb"[\x80\x85\x91-\x97\x99\xa0\xa9\xab\xae\xb0\xbb]")
_NOT_WESTERN = re.compile(
    rb"[\x80-\xff]{3}"  # three in a row
    rb"|[\x80-\xbf](?<![\x8c\x9c])[\x80-\xff]"  # a sign, and not a letter, beside another
    rb"|[\x80-\xff](?![\x8c\x9c])[\x80-\xbf]"
    rb"|[\x83\x88\xa4\xa6\xac][\x40-\x7e]"  # the start of many Japanese and Chinese characters
)
_LONG_RUN = re.compile(rb"([\x80-\xff])(?!\1{4})[\x80-\x9f\xa1-\xff]{4}")  # punctuation or not
_LINE_END = re.compile(r"\r*\n|\r")


def read_text(path: Path, limit_bytes: int) -> str:
    """The file's text, with no byte-order mark and lines that end in LF; else a SettingsError."""
    return text_of(read_bytes(path, limit_bytes), path)


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise SettingsError(f"cannot be read: {reason}", file=path) from None
    if len(data) > limit_bytes:
        problem = f"is over the limit of {limit_bytes:,} bytes (limits.file_bytes)"
        raise SettingsError(problem, file=path)
    return data


def text_of(data: bytes, path: Path) -> str:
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
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        else:
            if encoding == "windows-1252":
                _refuse_other_code_pages(data, path)
            return text
    tried = marked.upper() if marked else "UTF-8 or Windows-1252"
    problem = f"is not {tried} text; save it as UTF-8"
    raise SettingsError(problem, file=path, line=line)


def _refuse_other_code_pages(data: bytes, path: Path) -> None:
    """Nothing in such a file says which code page it is in, so it is not guessed."""
    if found := _NOT_WESTERN.search(_PUNCTUATION.sub(b" ", data)) or _LONG_RUN.search(data):
        problem = "seems to be in a Cyrillic, East Asian or other code page; save it as UTF-8"
        raise SettingsError(problem, file=path, line=data.count(b"\n", 0, found.start()) + 1)
