"""The route behind the console's "Save as script"."""

import asyncio
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response

from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.fix.logs import LoggedMessage, read_log

_MOST_MESSAGES = 50_000  # the latest ones; the command line takes any number
_PAGE = 500

router = APIRouter(prefix="/api", tags=["messages"])


@router.get("/messages/script", response_class=Response)
async def messages_as_script(
    venue: TheVenue,
    session: str,
    role: Annotated[str, Query(alias="as", pattern="^(client|venue)$")] = "client",
    anonymize: bool = False,
    order: Annotated[str | None, Query(description="Only the order with this id")] = None,
    symbol: str | None = None,
) -> Response:
    """A session's FIX log since the last reset or midnight, as `exchange-sim import` writes it."""
    from exchange_sim.scripts.importing import importer  # not needed to start a venue
    from exchange_sim.scripts.importing.options import Options

    chosen, lines = session_of(venue, session), list[str]()
    first_id, cursor = venue.journal.first_message_of_the_day(), None
    while len(lines) < _MOST_MESSAGES:
        page = venue.journal.messages(session=chosen.name, before=cursor, limit=_PAGE)
        lines += (each.raw.decode("latin-1") for each in page.messages if each.id >= first_id)
        cursor = page.cursor
        if cursor is None or cursor < first_id:
            break
        await asyncio.sleep(0)
    options = Options(
        client=chosen.comp_id,
        role="venue" if role == "venue" else "client",
        rulebook=str(venue.settings.rulebook),
        anonymize=anonymize,
        symbols=(symbol,) if symbol else (),
        orders=(order,) if order else (),
        dialect=chosen.settings.translation,
    )
    is_cut = len(lines) >= _MOST_MESSAGES
    notes = (f"only the latest {len(lines):,} messages were read",) if is_cut else ()

    def write() -> str:
        messages = [each for each in read_log(reversed(lines)) if isinstance(each, LoggedMessage)]
        return importer.import_log(messages, options, notes).text

    try:
        text = await asyncio.to_thread(write)  # it has a market of its own
    except importer.LogImportError as error:
        raise HTTPException(404, str(error)) from None
    attachment = {"Content-Disposition": 'attachment; filename="script.yaml"'}
    return Response(text, media_type="application/yaml", headers=attachment)
