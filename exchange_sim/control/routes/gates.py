"""A session's gate, through which a script takes an external broker's requests one by one."""

import asyncio
import time
from contextlib import suppress
from typing import Annotated

from fastapi import HTTPException, Query
from pydantic import Field

from exchange_sim.control.access import TheVenue, session_of
from exchange_sim.control.router import ShapeRouter
from exchange_sim.control.shapes.base import Shape
from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.gate import EventKind, Gate
from exchange_sim.gateway.session.session import Session
from exchange_sim.settings.values import Name, Table, Whole
from exchange_sim.venue.venue import Venue

router = ShapeRouter(prefix="/api/sessions/{name}/gate", tag="gates")

_DISCONNECT_POLL_S = 0.05  # a disconnect wakes nobody


class GateTerms(Table):
    """Who holds the gate, and what may pass it."""

    owner: Name = Field(description="A name of the caller's choice; another's gate is a 409")
    allow: list[str] | None = Field(
        default=None, max_length=200, description="Message types that pass; `*` is all of them"
    )


class ReleaseTerms(Table):
    """Which request goes to the market."""

    number: Whole = Field(description="The number of its `held` event")


class TestRequestTerms(Table):
    """A TestRequest for the client to answer."""

    id: Name = Field(description="Its TestReqID (112)")


class GateState(Shape, frozen=True):
    """`last_number` is the last event before the call, and `released` what it let through."""

    logged_on: bool
    last_number: int
    released: list[int]


class GateEvent(Shape, frozen=True):
    """`text` is a message as on the wire. With a dialect file, `translated` has it in our tags."""

    number: int
    kind: EventKind
    text: str
    translated: str


class GateEventList(Shape, frozen=True):
    """What has happened on the session, oldest first."""

    events: list[GateEvent]


@router.put("")
async def set_gate(venue: TheVenue, name: str, terms: GateTerms) -> GateState:
    """Hold the session's requests. The gate lapses 15 seconds after the last call to it."""
    session = session_of(venue, name)
    gate = Gate.of(session) or Gate(session, venue.acceptor.observers)
    if gate.owner not in (None, terms.owner):
        raise HTTPException(409, f"Another script holds the requests of {name}")
    gate.owner, last_number = terms.owner, gate.last_number
    gate.renew()
    released = [] if terms.allow is None else gate.allow(frozenset(terms.allow))
    return _state(venue, name, last_number, released)


@router.get("")
async def read_gate(
    venue: TheVenue,
    name: str,
    after: Annotated[int, Query(ge=0, description="The last event already read")] = 0,
    wait: Annotated[float, Query(ge=0, le=10, description="Seconds to wait for one")] = 0,
) -> GateEventList:
    """Messages in and out, requests that wait, and disconnects. Earlier events are forgotten."""
    venue.flush()
    deadline_s = time.monotonic() + wait
    while not (events := _gate(venue, name).events_after(after)):
        left_s = deadline_s - time.monotonic()
        if left_s <= 0 or venue.stopping.is_set():
            break
        with suppress(TimeoutError):
            await asyncio.wait_for(_gate(venue, name).changed(), min(left_s, _DISCONNECT_POLL_S))
    session = session_of(venue, name)
    return GateEventList(
        [
            GateEvent(each.number, each.kind, each.text, _translated(session, each.text))
            for each in events
        ]
    )


@router.delete("")
async def remove_gate(venue: TheVenue, name: str) -> GateState:
    """Let requests flow again. Those that still wait go to the market."""
    gate = _gate(venue, name)
    last_number = gate.last_number
    gate.remove()
    return _state(venue, name, last_number, [])


@router.post("/release")
async def release_request(venue: TheVenue, name: str, terms: ReleaseTerms) -> GateState:
    """Hand one waiting request to the market."""
    gate = _gate(venue, name)
    last_number = gate.last_number
    if not gate.holds(terms.number):
        raise HTTPException(404, f"No request {terms.number} of {name} is waiting")
    gate.release(terms.number)
    return _state(venue, name, last_number, [terms.number])


@router.post("/test-request")
async def send_test_request(venue: TheVenue, name: str, terms: TestRequestTerms) -> GateState:
    """If the client is logged on. Its answer shows that it has read all that went before."""
    session, last_number = session_of(venue, name), _gate(venue, name).last_number
    if session.logged_on:
        session.send(MsgType.TestRequest, f"{Tag.TestReqID}={terms.id}{SOH}")
    return _state(venue, name, last_number, [])


def _translated(session: Session, text: str) -> str:
    return session.in_our_terms(text) if session.settings.translation and text else ""


def _gate(venue: Venue, name: str) -> Gate:
    gate = Gate.of(session_of(venue, name))
    if gate is None:
        raise HTTPException(404, f"{name} has no gate: none was set, or it has lapsed")
    return gate


def _state(venue: Venue, name: str, last_number: int, released: list[int]) -> GateState:
    venue.flush()
    logged_on = session_of(venue, name).logged_on
    return GateState(logged_on=logged_on, last_number=last_number, released=released)
