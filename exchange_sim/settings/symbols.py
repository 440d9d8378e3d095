"""Read a list of symbols from a spreadsheet's CSV file."""

from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from exchange_sim.settings import spreadsheet
from exchange_sim.settings.errors import SettingsError, first_error
from exchange_sim.settings.files import read_text
from exchange_sim.settings.models import SymbolSettings

_HEADINGS = {  # a column's own name comes first, and wins over the others
    "symbol": ["symbol", "symbole", "ticker"],
    "prior_close": ["priorclose", "previousclose", "prevclose", "clotureprecedente", "cloture"],
    "moc": ["moc", "moceligible", "admissiblemoc"],
    "pme_percent": ["pmepercent", "pme"],
    "cpa_percent": ["cpapercent", "cpa"],
}
_REQUIRED = ("symbol", "prior_close")
_UNITS = {"prior_close": "$", "pme_percent": "%", "cpa_percent": "%"}
_TOTALS = {"total", "totals", "totaux", "grandtotal", "totalgeneral", "somme"}
_TITLE_LINES = 100


def read_symbols(path: Path, limit_bytes: int) -> dict[int, SymbolSettings]:
    """The file's symbols by their line numbers; else a SettingsError."""
    lines = [f"{line}\n" for line in read_text(path, limit_bytes).split("\n")]
    try:
        return _read(lines)
    except SettingsError as error:
        error.file = path
        raise


def _read(lines: list[str]) -> dict[int, SymbolSettings]:
    header_line, separator, header = _find_header(lines)
    columns = _columns(header, header_line)
    table: dict[int, dict[str, str]] = {}
    for line, row in spreadsheet.rows(lines[header_line:], separator, header_line + 1):
        cells = {name: row[index] if index < len(row) else "" for name, index in columns.items()}
        is_note = row[0].startswith("#") and not cells["prior_close"]
        if row == header or is_note:
            continue
        # A decimal comma outside quotes pushes the cents into the next column.
        split_price = separator == "," and cells["prior_close"].lstrip("$").isdigit()
        if any(row[len(header) :]) or (len(row) > len(header) and split_price):
            problem = f"has more cells than the header; put any that holds {separator!r} in quotes"
            raise SettingsError(problem, line=line)
        table[line] = cells
    _drop_total(table)
    if not table:
        raise SettingsError("has a header but no symbols", line=header_line)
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


def _find_header(lines: list[str]) -> tuple[int, str, list[str]]:
    problem, blamed = "has no header row with the columns symbol and prior_close", 1
    for line, text in enumerate(lines[:_TITLE_LINES], 1):
        for separator in spreadsheet.SEPARATORS:
            try:
                _, row = next(spreadsheet.rows([text], separator, line))
            except (SettingsError, StopIteration):
                continue
            headings = {spreadsheet.heading(cell) for cell in row}
            missing = [name for name in _REQUIRED if headings.isdisjoint(_HEADINGS[name])]
            if not missing:
                return line, separator, row
            if len(missing) == 1:
                problem, blamed = f"the header has no {missing[0]} column", line
    raise SettingsError(problem, line=blamed)


def _columns(header: list[str], line: int) -> dict[str, int]:
    headings = [spreadsheet.heading(cell) for cell in header]
    columns: dict[str, int] = {}
    for name, spellings in _HEADINGS.items():
        wanted = spellings[:1] if spellings[0] in headings else spellings
        found = [index for index, heading in enumerate(headings) if heading in wanted]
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
            if name == "moc":
                values[name] = spreadsheet.yes_or_no(cell)
            elif name in _UNITS:
                values[name] = spreadsheet.number(cell, _UNITS[name], marks)
        except ValueError as error:
            raise SettingsError(str(error), (name,), line=line) from None
    try:
        return SymbolSettings.model_validate(values)
    except ValidationError as failure:
        mistake = first_error(failure)
        raise SettingsError(mistake.problem, mistake.key, line=line) from None
