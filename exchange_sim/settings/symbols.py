"""Read a list of symbols from a spreadsheet: a CSV file or an Excel workbook."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from exchange_sim.market.model.prices import board_lot
from exchange_sim.settings import spreadsheet, workbook
from exchange_sim.settings.errors import SettingsError, first_error
from exchange_sim.settings.files import ZIP, read_bytes, text_of
from exchange_sim.settings.models import SymbolSettings
from exchange_sim.settings.spreadsheet import Row

# Each column's headings, in ranks. The first rank that the header has is the one that is read.
_HEADINGS = {
    "symbol": ["symbol", "symbole ticker", "rootticker tickersymbol stocksymbol symboleboursier"],
    "prior_close": [
        "priorclose",
        "previousclose prevclose clotureprecedente cloture",
        "close closeprice closingprice lastclose fermeture coursdecloture prixdecloture",
        "last lastprice lastsale derniercours",
    ],
    "moc": ["moc", "moceligible admissiblemoc"],
    "pme_percent": ["pmepercent", "pme"],
    "cpa_percent": ["cpapercent", "cpa"],
    "board_lot": ["boardlot", "boardlots boardlotsize lotsize roundlot lotregulier quotite"],
    "currency": ["currency", "tradingcurrency ccy devise monnaie"],
    "circuit_breaker": ["circuitbreaker", "sscb coupecircuit"],
}
_REQUIRED = ("symbol", "prior_close")
_UNITS = {"prior_close": "$", "pme_percent": "%", "cpa_percent": "%"}
_TOTALS = {"total", "totals", "totaux", "grandtotal", "totalgeneral", "somme"}
_TITLE_LINES = 100


def read_symbols(path: Path, limit_bytes: int) -> dict[int, SymbolSettings]:
    """The file's symbols by their line numbers; else a SettingsError."""
    data = read_bytes(path, limit_bytes)
    try:
        if data.startswith(ZIP):
            return _read_workbook(workbook.sheets(data, limit_bytes))
        return _read_csv([f"{line}\n" for line in text_of(data, path).split("\n")])
    except SettingsError as error:
        error.file = path
        raise


def _read_csv(lines: list[str]) -> dict[int, SymbolSettings]:
    # A title may have a stray quote, so each line is tried as the start of the table.
    def candidates() -> Iterator[tuple[Row, str]]:
        for start in range(min(len(lines), _TITLE_LINES)):
            for separator in spreadsheet.SEPARATORS:
                with suppress(SettingsError, StopIteration):
                    following = lines[start : start + _TITLE_LINES]
                    yield next(spreadsheet.rows(following, separator, start + 1)), separator

    header, separator = _find_header(candidates())
    _, *rows = spreadsheet.rows(lines[header.line - 1 :], separator, header.line)
    for line, cells in rows:
        _refuse_spilt_cells(header, Row(line, cells), separator)
    return _read(header, rows)


def _read_workbook(sheets: dict[str, list[Row]]) -> dict[int, SymbolSettings]:
    """TMX's own workbook has a sheet for TSX and one for TSXV."""
    headers: dict[str, Row] = {}
    for name, rows in sheets.items():
        with suppress(SettingsError):
            headers[name], _ = _find_header((row, name) for row in rows[:_TITLE_LINES])
    if not headers:  # this names what the nearest header lacks
        _find_header((row, name) for name, rows in sheets.items() for row in rows[:_TITLE_LINES])
    chosen = [name for name in headers if "tsxv" in spreadsheet.heading(name)] or list(headers)
    if len(chosen) > 1:
        problem = f"has symbols on several sheets ({', '.join(chosen)}); name one of them TSXV"
        raise SettingsError(problem)
    header = headers[chosen[0]]
    return _read(header, [row for row in sheets[chosen[0]] if row.line > header.line])


def _refuse_spilt_cells(header: Row, row: Row, separator: str) -> None:
    """A decimal comma outside quotes pushes the cents into the next column."""
    width = len(header.cells)
    if len(row.cells) <= width:
        return
    price = row.cells[_columns(header)["prior_close"]]
    split_price = separator == "," and price.lstrip("$").isdigit()
    is_note = row.cells[0].startswith("#") and not price
    if not is_note and (any(row.cells[width:]) or split_price):
        problem = f"has more cells than the header; put any that holds {separator!r} in quotes"
        raise SettingsError(problem, line=row.line)


def _read(header: Row, rows: list[Row]) -> dict[int, SymbolSettings]:
    columns = _columns(header)
    table: dict[int, dict[str, str]] = {}
    for line, row in rows:
        cells = {name: row[index] if index < len(row) else "" for name, index in columns.items()}
        is_note = row[0].startswith("#") and not cells["prior_close"]
        if row != header.cells and not is_note:
            table[line] = cells
    _drop_total(table)
    if not table:
        raise SettingsError("has a header but no symbols", line=header.line)
    marks = spreadsheet.decimal_marks([cells["prior_close"] for cells in table.values()], "$")
    return {line: _symbol(cells, marks, line) for line, cells in table.items()}


def _drop_total(table: dict[int, dict[str, str]]) -> None:
    line = max(table, default=0)
    label = table[line]["symbol"] if table else ""
    if spreadsheet.heading(label) in _TOTALS:
        if label.isupper():
            problem = f"{label} may be a total or a symbol; remove the row, or move it up"
            raise SettingsError(problem, line=line)
        del table[line]


def _find_header(candidates: Iterable[tuple[Row, str]]) -> tuple[Row, str]:
    """The first that has the required columns. Each comes with its separator or its sheet."""
    problem, blamed = "has no header row with the columns symbol and prior_close", 1
    for row, source in candidates:
        headings = {spreadsheet.heading(cell) for cell in row.cells}
        missing = [
            name for name in _REQUIRED if headings.isdisjoint(" ".join(_HEADINGS[name]).split())
        ]
        if not missing:
            return row, source
        if len(missing) == 1:
            problem, blamed = f"the header has no {missing[0]} column", row.line
    raise SettingsError(problem, line=blamed)


def _columns(row: Row) -> dict[str, int]:
    line, header = row
    headings = [spreadsheet.heading(cell) for cell in header]
    columns: dict[str, int] = {}
    for name, ranks in _HEADINGS.items():
        by_rank = ([at for at, each in enumerate(headings) if each in r.split()] for r in ranks)
        found: list[int] = next(filter(None, by_rank), [])
        if len(found) > 1:
            raise SettingsError(f"the header has more than one {name} column", line=line)
        if found:
            columns[name] = found[0]
    # Extra columns are passed over, but a misspelt one would change the market in silence.
    absent = {_HEADINGS[name][0]: name for name in _HEADINGS if name not in columns}
    for index, heading in enumerate(headings):
        near = get_close_matches(heading, absent, n=1, cutoff=0.85)
        if near and index not in columns.values():
            problem = f"the column {header[index][:40]!r} looks like {absent[near[0]]}; rename it"
            raise SettingsError(problem, line=line)
    return columns


def _symbol(cells: dict[str, str], marks: set[str], line: int) -> SymbolSettings:
    values: dict[str, Any] = {name: cell for name, cell in cells.items() if cell}
    for name, cell in values.items():
        try:
            if name in ("moc", "circuit_breaker"):
                values[name] = spreadsheet.yes_or_no(cell)
            elif name == "board_lot":
                values[name] = spreadsheet.whole_number(cell)
            elif name == "currency":
                values[name] = spreadsheet.currency(cell)
            elif name == "prior_close":
                values[name] = spreadsheet.without_float_noise(spreadsheet.number(cell, "$", marks))
            elif name in _UNITS:
                values[name] = spreadsheet.number(cell, _UNITS[name], marks)
        except ValueError as error:
            raise SettingsError(str(error), (name,), line=line) from None
    try:
        return _without_usual_terms(SymbolSettings.model_validate(values))
    except ValidationError as failure:
        mistake = first_error(failure)
        raise SettingsError(mistake.problem, mistake.key, line=line) from None


def _without_usual_terms(symbol: SymbolSettings) -> SymbolSettings:
    """A list that only repeats today's usual lot leaves it free to follow the price."""
    is_debenture = "DB" in symbol.symbol.split(".")[1:]
    usual = {
        "board_lot": None if is_debenture else board_lot(symbol.prior_close),
        "currency": "USD" if symbol.symbol.endswith(".U") else "CAD",
    }
    repeated = [name for name, value in usual.items() if getattr(symbol, name) == value]
    return symbol.model_copy(update=dict.fromkeys(repeated))
