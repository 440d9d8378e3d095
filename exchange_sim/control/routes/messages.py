"""The FIX log: every message in and out, with passwords masked."""

import asyncio
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Annotated, TypedDict

from fastapi import Depends, Query
from fastapi.responses import StreamingResponse
from msgspec import UNSET

from exchange_sim.control import paging, views
from exchange_sim.control.access import TheVenue
from exchange_sim.control.router import CsvResponse, ShapeRouter
from exchange_sim.control.shapes.base import as_json
from exchange_sim.control.shapes.sessions import (
    FieldDefinition,
    FieldList,
    Message,
    MessageField,
    MessagePage,
)
from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import explain
from exchange_sim.journal.traffic import StoredMessage

router = ShapeRouter(prefix="/api", tag="messages")

_COLUMNS = ["id", "time", "session", "direction", "msg_type", "name", "text"]
_SEARCH_STEPS = 50  # a search that finds little returns early, with a cursor to go on from


class Search(TypedDict):
    """Which messages of the log are wanted."""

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
) -> MessagePage:
    """Newest first. A page may be short before the end: go on until `next` is null."""
    found: list[Message] = []
    for _ in range(_SEARCH_STEPS):
        most = min(limit - len(found), 100)
        messages, cursor = venue.journal.messages(**wanted, before=cursor, limit=most)
        found += (_describe(message, with_fields=fields) for message in messages)
        if cursor is None or len(found) == limit:
            break
        await asyncio.sleep(0)
    return MessagePage(messages=found, next=cursor)


@router.get("/messages.csv", response_class=CsvResponse)
async def export_messages(venue: TheVenue, wanted: Wanted) -> StreamingResponse:
    """Oldest first."""
    newest = venue.journal.messages(limit=1).messages
    end = newest[0].id if newest else 0

    def steps() -> Iterator[list[views.Json]]:
        cursor = 0
        while cursor < end:
            page = venue.journal.messages(**wanted, after=cursor, before=end + 1, limit=200)
            cursor = page.cursor or end
            yield [as_json(_describe(message)) for message in page.messages]

    return paging.as_csv("messages", _COLUMNS, steps())


@router.get("/fields")
async def list_fields() -> FieldList:
    """Each FIX tag's name, and the names of its values."""
    known = dictionary.fields().values()
    return FieldList([FieldDefinition(each.tag, each.name, dict(each.values)) for each in known])


def _describe(message: StoredMessage, *, with_fields: bool = False) -> Message:
    try:
        text = message.raw.decode()
    except UnicodeDecodeError:
        text = message.raw.decode("latin-1")
    msg_type = text.partition("\x0135=")[2].partition("\x01")[0]
    return Message(
        id=message.id,
        time=datetime.fromtimestamp(message.time_ns / 1e9, UTC).isoformat("T", "milliseconds"),
        session=message.session,
        direction=message.direction,
        msg_type=msg_type,
        name=dictionary.message_name(msg_type),
        text=text.replace("\x01", "|"),
        fields=_fields(text) if with_fields else UNSET,
    )


def _fields(text: str) -> list[MessageField]:
    return [
        MessageField(tag=field.tag, name=field.name, value=field.value, meaning=field.meaning)
        for field in explain(text)
    ]
