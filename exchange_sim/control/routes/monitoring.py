"""Watching the venue: a stream of its events, and Prometheus metrics."""

import asyncio
import json
from collections import deque
from collections.abc import AsyncIterator, Iterator
from contextlib import suppress

from fastapi import Response
from fastapi.responses import PlainTextResponse, StreamingResponse
from prometheus_client import CollectorRegistry, ProcessCollector, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from exchange_sim.control.access import MarketplaceName, TheVenue
from exchange_sim.control.describe.stream import describe_event
from exchange_sim.control.router import Answer, ShapeRouter
from exchange_sim.control.shapes.base import as_json
from exchange_sim.control.shapes.stream import StreamedLoss, StreamEvent
from exchange_sim.market.model.events import Event
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.venue.venue import Venue

router = ShapeRouter(tag="monitoring")

STREAM_BACKLOG = 10_000  # commands whose events may wait for one reader
_STREAM_STEP = 100
_STREAM_PAUSE_S = 0.02  # between writes, which bounds what a reader can cost FIX traffic
_KEEP_ALIVE_S = 10


@router.get("/api/events", response_class=StreamingResponse)
async def stream_events(venue: TheVenue, marketplace: MarketplaceName = None) -> StreamingResponse:
    """Server-sent events from now on. A slow reader gets `lost` for those that it missed."""
    return StreamingResponse(
        _events(venue, venue.marketplace(marketplace).scheduler), media_type="text/event-stream"
    )


router.answers.append(Answer("GET", "/api/events", "200", StreamEvent, "text/event-stream"))


@router.get("/metrics", response_class=PlainTextResponse)
async def metrics(venue: TheVenue) -> Response:
    """In Prometheus's text format."""
    registry = CollectorRegistry()
    registry.register(_VenueCollector(venue))
    ProcessCollector(registry=registry)
    return Response(generate_latest(registry), media_type="text/plain; version=0.0.4")


async def _events(venue: Venue, scheduler: Scheduler) -> AsyncIterator[str]:
    waiting: deque[tuple[int, list[Event]]] = deque()
    lost, quiet_s = 0, 0.0

    def note(outcome: Outcome) -> None:
        nonlocal lost
        if lost or len(waiting) >= STREAM_BACKLOG:
            lost += len(outcome.events)
        elif outcome.events:
            waiting.append((outcome.time_us, outcome.events))

    scheduler.listeners.append(note)
    try:
        yield ": connected\n\n"
        while not venue.stopping.is_set():
            ready: list[StreamEvent] = []
            while waiting and len(ready) < _STREAM_STEP:
                time_us, events = waiting.popleft()
                if len(events) > _STREAM_STEP:
                    waiting.appendleft((time_us, events[_STREAM_STEP:]))
                described = (describe_event(event, time_us) for event in events[:_STREAM_STEP])
                ready += filter(None, described)
            if lost and not waiting:
                ready.append(StreamedLoss(events=lost))
                lost = 0
            quiet_s += _STREAM_PAUSE_S
            if ready or quiet_s >= _KEEP_ALIVE_S:
                venue.flush()  # nothing is told before it is journalled
                quiet_s = 0
                lines = (f"data: {json.dumps(as_json(each))}\n\n" for each in ready)
                yield "".join(lines) or ":\n\n"
            await asyncio.sleep(_STREAM_PAUSE_S)
    finally:
        with suppress(ValueError):
            scheduler.listeners.remove(note)


class _VenueCollector(Collector):
    """Reads the venue when it is scraped, so that metrics cost an order nothing."""

    def __init__(self, venue: Venue) -> None:
        self._venue = venue

    def collect(self) -> Iterator[Metric]:
        venue = self._venue
        market, scheduler = venue.market, venue.scheduler
        resting = sum(len(book.orders) for book in venue.market.books.values())
        for name, text, value in (
            ("orders_today", "Orders entered today", market.day.orders_entered),
            ("trades_today", "Trades today", len(market.trades)),
            ("resting_orders", "Open orders in all books", resting),
            ("market_time_seconds", "The market clock, since 1970", scheduler.now_us / 1e6),
            ("longest_gc_pause_seconds", "Since startup", venue.longest_gc_pause_s),
            ("clock_speed", "Market seconds to a second", scheduler.clock.speed),
        ):
            yield GaugeMetricFamily(f"exchange_sim_{name}", text, value)
        phase = GaugeMetricFamily("exchange_sim_phase", "1 for the present phase", labels=["phase"])
        phase.add_metric([market.day.phase], 1)
        logged_on = GaugeMetricFamily(
            "exchange_sim_session_logged_on", "1 while logged on", labels=["session"]
        )
        messages = CounterMetricFamily(
            "exchange_sim_fix_messages",
            "FIX messages since startup",
            labels=["session", "direction"],
        )
        for name, session in venue.acceptor.sessions.items():
            logged_on.add_metric([name], session.logged_on)
            messages.add_metric([name, "in"], session.messages_in)
            messages.add_metric([name, "out"], session.messages_out)
        yield from (phase, logged_on, messages)
