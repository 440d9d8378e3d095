"""CSV as Excel saves it in English and French Canada: rows, headings, numbers, yes and no."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from exchange_sim.settings.errors import SettingsError

SEPARATORS = (",", ";", "\t", "|")

_YES = {"y", "yes", "t", "true", "o", "oui", "v", "vrai", "1", "x"}
_NO = {"n", "no", "f", "false", "non", "faux", "0", ""}
_AS_TEXT = re.compile(r"""="(.*)"|'(.*)""")  # how Excel is told to leave a cell alone
_POINT = re.compile(r"([1-9]\d{0,2}([, ]\d{3})+|\d*)(\.\d*)?", re.ASCII)
_COMMA = re.compile(r"([1-9]\d{0,2}([. ]\d{3})+|\d*),\d+", re.ASCII)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_UNITS = {
    "$": re.compile(r"^((CA?|US)?\$|CAD|USD)|(\$ ?(CAD?|USD?)?|CAD|USD)$"),
    "%": re.compile(r"%$"),
}
_CURRENCIES = {
    **dict.fromkeys(("cad", "cdn", "can", "ca", "c", "canadian", "canadiandollar"), "CAD"),
    **dict.fromkeys(("usd", "us", "u", "usdollar"), "USD"),
}
_PRICE_DECIMALS = 5
_FLOAT_NOISE = Decimal(2) ** -23  # the precision of a 32-bit float, which many data feeds use


class Row(NamedTuple):
    """A row that holds something, with its cells trimmed."""

    line: int
    cells: list[str]


def rows(lines: list[str], separator: str, first_line: int) -> Iterator[Row]:
    """Each row that holds something, with its line number and its cells trimmed."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            cells = [trimmed(cell) for cell in row]
            if any(cells):
                yield Row(line, cells)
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


def currency(cell: str) -> str:
    if heading(cell) not in _CURRENCIES:
        raise ValueError(f"{cell[:40]!r} must be CAD or USD")
    return _CURRENCIES[heading(cell)]


def whole_number(cell: str) -> str:
    """`1,000`, `1 000` and `1000.0` are all `1000`."""
    whole = re.fullmatch(r"(\d{1,9}|[1-9]\d{0,2}(?:[,. ]\d{3})+)(?:[.,]0{1,2})?", cell, re.ASCII)
    if whole is None:
        raise ValueError(f"{cell[:40]!r} is not a whole number")
    return re.sub("[,. ]", "", whole[1])


def without_float_noise(price: str) -> str:
    """0.0949999988079071 is 0.095. Any other price with too many decimals is left to be refused."""
    if len(price.partition(".")[2].rstrip("0")) <= _PRICE_DECIMALS or len(price) > 40:
        return price
    exact = Decimal(price)
    shorter = (Decimal(f"{exact:.{decimals}f}") for decimals in range(_PRICE_DECIMALS + 1))
    return next(
        (f"{each:f}" for each in shorter if abs(each - exact) <= exact * _FLOAT_NOISE), price
    )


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


def trimmed(cell: str) -> str:
    text = " ".join(cell.replace("\u200b", "").split())  # this takes no-break spaces too
    protected = _AS_TEXT.fullmatch(text)
    return "".join(protected.groups("")) if protected else text
