"""An Excel workbook (.xlsx) as rows of text, like those of a CSV file."""

import io
import warnings
import zipfile
from decimal import Decimal
from typing import Any

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.spreadsheet import Row, trimmed

_MOST_EXPANSION = 16  # a workbook is a zip file, whose contents may be this many times the limit
_MOST_COLUMNS = 256


def sheets(data: bytes, limit_bytes: int) -> dict[str, list[Row]]:
    """Each sheet's rows that hold something. A formula has the value that Excel last saved."""
    import openpyxl  # slow to import, and seldom needed

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size_bytes = sum(member.file_size for member in archive.infolist())
        if size_bytes > _MOST_EXPANSION * limit_bytes:
            raise SettingsError(f"unpacks to {size_bytes:,} bytes, far over limits.file_bytes")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: _rows(sheet) for sheet in book.worksheets}
    except SettingsError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        problem = f"is not an .xlsx workbook that can be read ({error}); save it as .xlsx or CSV"
        raise SettingsError(problem) from None


def _rows(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()  # some writers state them wrongly
    numbered = enumerate(sheet.iter_rows(), 1)
    rows = (Row(line, [_text(cell) for cell in row[:_MOST_COLUMNS]]) for line, row in numbered)
    return [row for row in rows if any(row.cells)]


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        number = Decimal(str(value))
        if "%" in cell.number_format:  # 3% is kept as 0.03
            return f"{(number * 100).normalize():f}%"
        text = f"{number:f}"
        # A number is never ambiguous, as the text 1.234 can be.
        return f"{text}0" if len(text.partition(".")[2]) == 3 else text
    return "" if value is None else trimmed(str(value))
