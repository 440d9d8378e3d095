"""The FIX log: every message in and out, with passwords masked."""

import asyncio
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Annotated, TypedDict

from fastapi import APIRouter, Depends, Query
from fastapi.responses import StreamingResponse

from exchange_sim.control import paging, views
from exchange_sim.control.access import TheVenue
from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import explain
from exchange_sim.journal.traffic import StoredMessage

router = APIRouter(prefix="/api", tags=["messages"])

_COLUMNS = ["id", "time", "session", "direction", "msg_type", "name", "text"]
_SEARCH_STEPS = 50  # a search that finds little returns early, with a cursor to go on from


class Search(TypedDict):
    session: str | None
    contains: str | None
    msg_type: str | None


async def _search(
    session: str | None = None,
    contains: Annotated[str | None, Query(description="Text to find; | stands for SOH")] = None,
    msg_type: str | None = None,
) -> Search:
    text = contains.replace("|", "\x01") if contains else None
    return {"session": session, "contains": text, "msg_type": msg_type}


Wanted = Annotated[Search, Depends(_search)]


@router.get("/messages")
async def list_messages(
    venue: TheVenue,
    wanted: Wanted,
    cursor: paging.Cursor = None,
    limit: paging.Limit = 100,
    fields: Annotated[bool, Query(description="Add each field, by name")] = False,
) -> views.Json:
    """Newest first. A page may be short before the end: go on until `next` is null."""
    found: list[views.Json] = []
    for _ in range(_SEARCH_STEPS):
        most = min(limit - len(found), 100)
        messages, cursor = venue.journal.messages(**wanted, before=cursor, limit=most)
        found += (_view(message, fields) for message in messages)
        if cursor is None or len(found) == limit:
            break
        await asyncio.sleep(0)
    return {"messages": found, "next": cursor}


@router.get("/messages.csv")
async def export_messages(venue: TheVenue, wanted: Wanted) -> StreamingResponse:
    """Oldest first."""
    newest = venue.journal.messages(limit=1).messages
    end = newest[0].id if newest else 0

    def steps() -> Iterator[list[views.Json]]:
        cursor = 0
        while cursor < end:
            page = venue.journal.messages(**wanted, after=cursor, before=end + 1, limit=200)
            cursor = page.cursor or end
            yield [_view(message, False) for message in page.messages]

    return paging.as_csv("messages", _COLUMNS, steps())


@router.get("/fields")
async def list_fields() -> views.Json:
    """Each FIX tag's name, and the names of its values."""
    known = dictionary.fields().values()
    return {"fields": [{"tag": f.tag, "name": f.name, "values": dict(f.values)} for f in known]}


def _view(message: StoredMessage, with_fields: bool) -> views.Json:
    try:
        text = message.raw.decode()
    except UnicodeDecodeError:
        text = message.raw.decode("latin-1")
    msg_type = text.partition("\x0135=")[2].partition("\x01")[0]
    view: views.Json = {
        "id": message.id,
        "time": datetime.fromtimestamp(message.time_ns / 1e9, UTC).isoformat("T", "milliseconds"),
        "session": message.session,
        "direction": message.direction,
        "msg_type": msg_type,
        "name": dictionary.message_name(msg_type),
        "text": text.replace("\x01", "|"),
    }
    if with_fields:
        view["fields"] = [
            {"tag": each.tag, "name": each.name, "value": each.value, "meaning": each.meaning}
            for each in explain(text)
        ]
    return view
