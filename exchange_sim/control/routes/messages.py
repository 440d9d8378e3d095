"""The FIX log: every message in and out, with passwords masked."""

import asyncio
from collections.abc import Iterator
from typing import Annotated, TypedDict

from fastapi import Depends, Query
from fastapi.responses import StreamingResponse

from exchange_sim.control import paging, views
from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.control.describe.messages import describe_fields, describe_message
from exchange_sim.control.dialects import dialect_of
from exchange_sim.control.router import CsvResponse, ShapeRouter
from exchange_sim.control.shapes.base import as_json
from exchange_sim.control.shapes.sessions import (
    FieldList,
    Message,
    MessagePage,
)
from exchange_sim.journal.traffic import StoredMessage
from exchange_sim.venue.venue import Venue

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
        found += (_describe(venue, message, with_fields=fields) for message in messages)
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
            yield [as_json(_describe(venue, message)) for message in page.messages]

    return paging.as_csv("messages", _COLUMNS, steps())


@router.get("/fields")
async def list_fields(venue: TheVenue, session: str | None = None) -> FieldList:
    """Each FIX tag's name, and the names of its values, in the venue's dialect or a session's."""
    dialect = session_of(venue, session).settings.translation if session else None
    return FieldList(describe_fields(dialect))


def _describe(venue: Venue, message: StoredMessage, *, with_fields: bool = False) -> Message:
    return describe_message(message, dialect_of(venue, message.session), with_fields=with_fields)
