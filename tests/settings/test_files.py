import codecs

import pytest

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.files import read_text

TEXT = "name\nSociété — 5 €\n"


@pytest.fixture
def read(tmp_path):
    def read(data, limit_bytes=1_000):
        (tmp_path / "file").write_bytes(data)
        return read_text(tmp_path / "file", limit_bytes)

    return read


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_usual_form_gives_the_same_text(read, encoding, line_end):
    assert read(TEXT.replace("\n", line_end).encode(encoding)) == TEXT


def test_the_limit_is_exact_and_named(read):
    assert read(b"x" * 1_000) == "x" * 1_000
    with pytest.raises(SettingsError, match=r"over the limit of 1,000 bytes \(limits.file_bytes\)"):
        read(b"x" * 1_001)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04sheet", "is a workbook"),
        (b"one\ntw\0o", "line 2: holds a NUL byte"),
        (b"one\ntwo\n\x81", "line 3: is not UTF-8 or Windows-1252 text"),
        ("Société\n".encode() + b"\xe9", "line 2: is not UTF-8 text"),
        (codecs.BOM_UTF8 + b"one\n\xe9", "line 2: is not UTF-8 text"),
        ("one".encode("utf-16")[:-1], "line 1: is not UTF-16 text"),
    ],
)
def test_what_is_not_text_is_refused(read, data, cause):
    with pytest.raises(SettingsError, match=cause):
        read(data)


def test_a_missing_file_and_a_directory_are_named(tmp_path):
    for path in (tmp_path / "absent", tmp_path):
        with pytest.raises(SettingsError) as raised:
            read_text(path, 10)
        assert str(raised.value).startswith(f"{path}: cannot be read: ")
