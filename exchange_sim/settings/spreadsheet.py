"""CSV as Excel saves it in English and French Canada: rows, headings, numbers, yes and no."""

import csv
import re
import unicodedata
from collections.abc import Iterator

from exchange_sim.settings.errors import SettingsError

SEPARATORS = (",", ";", "\t", "|")

_YES = {"y", "yes", "t", "true", "o", "oui", "v", "vrai", "1", "x"}
_NO = {"n", "no", "f", "false", "non", "faux", "0", ""}
_AS_TEXT = re.compile(r"""="(.*)"|'(.*)""")  # how Excel is told to leave a cell alone
_POINT = re.compile(r"([1-9]\d{0,2}([, ]\d{3})+|\d*)(\.\d*)?", re.ASCII)
_COMMA = re.compile(r"([1-9]\d{0,2}([. ]\d{3})+|\d*),\d+", re.ASCII)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_UNITS = {"$": re.compile(r"^(CA?\$|\$|CAD)|(\$ ?(CAD?)?|CAD)$"), "%": re.compile(r"%$")}


def rows(lines: list[str], separator: str, first_line: int) -> Iterator[tuple[int, list[str]]]:
    """Each row that holds something, with its line number and its cells trimmed."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            cells = [_trimmed(cell) for cell in row]
            if any(cells):
                yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        raise SettingsError(f"a quote is misplaced or not closed ({error})", line=line) from None


def heading(cell: str) -> str:
    """`Clôture précédente ($)` is `clotureprecedente`."""
    return re.sub(r"\(.*\)|[^a-z0-9]", "", unicodedata.normalize("NFKD", cell[:200]).lower())


def yes_or_no(cell: str) -> bool:
    if cell.lower() not in _YES | _NO:
        raise ValueError(f"{cell[:40]!r} must be yes or no (or Y, N, TRUE, FALSE, oui, non)")
    return cell.lower() in _YES


def decimal_marks(cells: list[str], unit: str) -> set[str]:
    """The decimal marks that these cells use beyond doubt."""
    bare = [_without_unit(cell, unit) for cell in cells]
    plain = [text for text in bare if not _EITHER.fullmatch(text)]
    return {mark[1] for text in plain if (mark := re.search(r"([.,])\d+$", text))}


def number(cell: str, unit: str, marks: set[str]) -> str:
    """`$1,234.50` and `1 234,50 $` are both `1234.50`. `marks` are the file's decimal marks."""
    text = _without_unit(cell, unit)
    if _EITHER.fullmatch(text):
        # Neither language groups thousands with a point, but English does with a comma.
        settled = marks == {","} if "," in text else "," not in marks
        if not settled:
            decimal, whole = text.replace(",", "."), re.sub("[.,]", "", text)
            raise ValueError(f"{cell!r} may mean {decimal} or {whole}; write {text}0 or {whole}")
        return text.replace(",", ".")
    if text.strip(".") and _POINT.fullmatch(text):
        return re.sub("[, ]", "", text)
    if _COMMA.fullmatch(text):
        return re.sub("[. ]", "", text).replace(",", ".")
    raise ValueError(f"{cell[:40]!r} is not a positive number such as 1.25 or 1,25")


def _without_unit(cell: str, unit: str) -> str:
    return _UNITS[unit].sub("", cell).strip().removeprefix("+")


def _trimmed(cell: str) -> str:
    text = " ".join(cell.replace("\u200b", "").split())  # this takes no-break spaces too
    protected = _AS_TEXT.fullmatch(text)
    return "".join(protected.groups("")) if protected else text
