"""Pages and CSV exports of long lists, in steps small enough not to hold up FIX traffic."""

import asyncio
import csv
import io
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from itertools import islice
from typing import Annotated, TypeVar

from fastapi import Query
from fastapi.responses import StreamingResponse

from exchange_sim.control.views import Json

Item = TypeVar("Item")
Key = TypeVar("Key")
Described = TypeVar("Described")

Limit = Annotated[int, Query(ge=1, le=1_000, description="The most items in the page")]
Cursor = Annotated[int | None, Query(ge=0, description="`next` from the page before")]

_STEP = 500
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


async def page(
    items: dict[Key, Item], wanted: Callable[[Item], bool], cursor: int | None, limit: int
) -> tuple[list[Item], int | None]:
    """Newest first. The cursor is a position from the oldest, so new items do not shift it."""
    found: list[Item] = []
    position = len(items) if cursor is None else min(cursor, len(items))
    step = 4 * _STEP
    while position:
        skip = len(items) - position
        for item in islice(reversed(items.values()), skip, skip + step):
            position -= 1
            if wanted(item):
                found.append(item)
                if len(found) == limit:
                    return found, position or None
        step = min(2 * step, 40 * _STEP)
        await asyncio.sleep(0)
    return found, None


async def described(
    items: Iterable[Item], describe: Callable[[Item], Described]
) -> list[Described]:
    found: list[Described] = []
    for step in in_steps(items):
        found += map(describe, step)
        await asyncio.sleep(0)
    return found


def in_steps(items: Iterable[Item]) -> Iterator[list[Item]]:
    each = iter(items)
    while step := list(islice(each, _STEP)):
        yield step


def as_csv(name: str, columns: list[str], steps: Iterable[Iterable[Json]]) -> StreamingResponse:
    async def lines() -> AsyncIterator[str]:
        yield "\ufeff" + ",".join(columns) + "\r\n"  # the mark tells Excel that it is UTF-8
        for rows in steps:
            text = io.StringIO()
            csv.writer(text).writerows([_cell(row[column]) for column in columns] for row in rows)
            yield text.getvalue()
            await asyncio.sleep(0)

    headers = {"content-disposition": f'attachment; filename="{name}.csv"'}
    return StreamingResponse(lines(), media_type="text/csv", headers=headers)


def _cell(value: object) -> object:
    """A spreadsheet must show a client's text, not run it, whichever separator it splits on."""
    if isinstance(value, dict):
        value = " ".join(f"{name}={each}" for name, each in value.items())
    if not isinstance(value, str):
        return value
    parts = value.split(";")
    return ";".join(f"'{p}" if p.lstrip(' "').startswith(_FORMULA_STARTS) else p for p in parts)
