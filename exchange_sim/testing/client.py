"""What the `exchange_sim` fixture gives a test: a typed client of the venue's control API.

Each call returns once the FIX messages that it caused have been written. A call that the venue
refuses raises ControlError.
"""

import datetime as dt
import time
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar
from urllib.parse import quote

from msgspec import convert

from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.control.shapes.marketplaces import Violation
from exchange_sim.control.shapes.orders import Order, Trade
from exchange_sim.control.shapes.sessions import Session, SessionList
from exchange_sim.control.shapes.symbols import Book, Level, Quote
from exchange_sim.control.shapes.venue import Status
from exchange_sim.market.model.commands import Phase
from exchange_sim.resources import dictionary_path

if TYPE_CHECKING:
    from exchange_sim.testing.fix_log import Direction, FixLog, FixMessage

__all__ = [
    "Book", "ControlError", "FaultKind", "Level", "Order", "Quote", "Session", "Status", "Trade",
    "Venue", "Violation",
]  # fmt: skip

Dollars = Decimal | str
Answer = TypeVar("Answer")
FaultKind = Literal[
    "drop", "delay", "duplicate", "garble", "split", "silent", "disconnect",
    "reject_order", "fill_before_cancel", "reject_cancel", "reject_amendment",
    "session_reject", "business_reject", "sequence_too_low", "throttle",
]  # fmt: skip

CONTRA_BROKER = 88

_POLL_S = 0.01
_SWEEP_STEP_S = 0.05
_MOST_SWEEP_STEPS = 2_000


class Venue:
    """A test's private venue. Without `marketplace`, a call is about the exchange itself."""

    def __init__(self, url: str, token: str | None, host: str, fix_port: int, pid: int) -> None:
        self.url, self.token, self.host, self.fix_port, self.pid = url, token, host, fix_port, pid
        self._control = ControlClient(url, token)

    def close(self) -> None:
        self._control.close()

    def call(self, method: str, path: str, body: object = None, **query: Any) -> Any:
        """Any route of the control API, as JSON."""
        return self._control.call(method, path, body, **query)

    def dictionary(self, fix_version: Literal["FIX.4.2", "FIX.4.4"] = "FIX.4.2") -> Path:
        """The file to give QuickFIX as its DataDictionary."""
        return dictionary_path(fix_version)

    def status(self) -> Status:
        return convert(self.call("GET", "/api/status"), Status)

    def clock_to(self, moment: str | dt.time | dt.datetime) -> Status:
        return self._clock(to=str(moment))

    def clock_to_phase(self, phase: Phase) -> Status:
        return self._clock(phase=phase)

    def advance(self, seconds: float) -> Status:
        return self._clock(advance=seconds)

    def set_speed(self, speed: float) -> Status:
        return self._clock(speed=speed)

    def reset(self) -> Status:
        return convert(self.call("POST", "/api/reset"), Status)

    def buy(self, symbol: str, quantity: int, price: Dollars | None = None, **terms: Any) -> Order:
        """A contra order, at market without a price. `terms` are those of POST /api/orders."""
        return self._enter(side="buy", symbol=symbol, quantity=quantity, price=price, **terms)

    def sell(self, symbol: str, quantity: int, price: Dollars | None = None, **terms: Any) -> Order:
        return self._enter(side="sell", symbol=symbol, quantity=quantity, price=price, **terms)

    def cancel(self, order_id: str, *, marketplace: str | None = None) -> Order:
        """As trading services, so any order in any phase."""
        path = _path("orders", order_id)
        return convert(self.call("DELETE", path, marketplace=marketplace), Order)

    def bust(self, trade_id: int, *, marketplace: str | None = None) -> Trade:
        path = _path("trades", str(trade_id), "bust")
        return convert(self.call("POST", path, marketplace=marketplace), Trade)

    def orders(
        self,
        symbol: str | None = None,
        session: str | None = None,
        *,
        marketplace: str | None = None,
    ) -> list[Order]:
        """Today's, oldest first."""
        if session and marketplace:
            session = self.session(session, marketplace=marketplace).name
        return self._all("orders", Order, symbol=symbol, session=session, marketplace=marketplace)

    def trades(self, symbol: str | None = None, *, marketplace: str | None = None) -> list[Trade]:
        """Today's, oldest first."""
        return self._all("trades", Trade, symbol=symbol, marketplace=marketplace)

    def book(self, symbol: str, *, marketplace: str | None = None) -> Book:
        return convert(self.call("GET", _path("symbols", symbol), marketplace=marketplace), Book)

    def nbbo(self, symbol: str) -> Quote:
        return convert(self.call("GET", _path("symbols", symbol, "nbbo")), Quote)

    def violations(self) -> list[Violation]:
        """Today's, oldest first. If a sweep may still be under way, the clock moves past it."""
        marketplaces = self.call("GET", "/api/marketplaces")["marketplaces"]
        if latency_ms := max(each["latency_ms"] for each in marketplaces):
            self.advance(latency_ms / 1_000)  # an order that is on its way has yet to be judged
        for _ in range(_MOST_SWEEP_STEPS):
            if not self.call("GET", "/api/violations")["open_sweeps"]:
                found = self._all("violations", Violation)
                return sorted(found, key=lambda violation: violation.number)
            self.advance(_SWEEP_STEP_S)
        raise ControlError("Orders are still arriving, so the venue cannot judge them all")

    def outage(self, marketplace: str) -> None:
        self.call("POST", _path("marketplaces", marketplace, "outage"))

    def restore(self, marketplace: str) -> None:
        self.call("POST", _path("marketplaces", marketplace, "restore"))

    def set_away_quote(self, symbol: str, bid: Dollars | None, ask: Dollars | None) -> None:
        self.call("PUT", _path("symbols", symbol, "away-quote"), _plain(bid=bid, ask=ask))

    def halt(self, symbol: str, *, full: bool = False) -> None:
        self.call("POST", _path("symbols", symbol, "halt"), {"full": full})

    def resume(self, symbol: str) -> None:
        self.call("POST", _path("symbols", symbol, "resume"))

    def halt_all(self, minutes: float | None = None) -> None:
        self.call("POST", "/api/halt", {"minutes": minutes})

    def resume_all(self) -> None:
        self.call("POST", "/api/resume")

    def open(self, symbol: str) -> None:
        """Open a symbol whose opening is delayed."""
        self.call("POST", _path("symbols", symbol, "open"))

    def fault(
        self,
        comp_id: str,
        kind: FaultKind,
        *,
        count: int = 1,
        seconds: float | None = None,
        skip: int = 0,
        match: Mapping[str | int, object] | None = None,
        text: str | None = None,
        ord_rej_reason: int | None = None,
        reason: int | None = None,
        marketplace: str | None = None,
    ) -> None:
        terms = {
            "kind": kind,
            "count": count,
            "seconds": seconds,
            "skip": skip,
            "match": _plain(**{str(field): value for field, value in (match or {}).items()}),
            "text": text,
            "ord_rej_reason": ord_rej_reason,
            "reason": reason,
        }
        name = self.session(comp_id, marketplace=marketplace).name
        self.call("POST", _path("sessions", name, "faults"), terms)

    def clear_faults(self, comp_id: str, *, marketplace: str | None = None) -> None:
        name = self.session(comp_id, marketplace=marketplace).name
        self.call("DELETE", _path("sessions", name, "faults"))

    def session(self, session: str, *, marketplace: str | None = None) -> Session:
        """By its name. With `marketplace`, the session there that has the same CompID."""
        if marketplace is None:
            return convert(self.call("GET", _path("sessions", session)), Session)
        sessions, exchange = self._sessions().sessions, self.status().comp_id
        comp_id = next((each.comp_id for each in sessions if each.name == session), session)
        for each in sorted(
            sessions, key=lambda each: (each.name != session, each.role != "orders")
        ):
            if each.comp_id == comp_id and (each.marketplace or exchange) == marketplace:
                return each
        raise ControlError(f"{session} has no session on {marketplace}", 404)

    def wait_for_logon(
        self, session: str, timeout: float = 10, *, marketplace: str | None = None
    ) -> None:
        """Returns at once if it is logged on already."""
        __tracebackhide__ = True
        deadline_s = time.monotonic() + timeout
        while not self._is_logged_on(session, marketplace):
            if time.monotonic() > deadline_s:
                failures = self._sessions().logon_failures
                reasons = dict.fromkeys(f"A logon was refused: {each.reason}" for each in failures)
                failure = f"{session} did not log on within {timeout:g} s"
                raise AssertionError("\n".join([failure, *list(reasons)[:3]]))
            time.sleep(_POLL_S)

    def expect(
        self,
        session: str,
        message: str,
        timeout: float = 5,
        *,
        direction: "Direction | None" = None,
        marketplace: str | None = None,
        **fields: object,
    ) -> "FixMessage":
        """Wait for a message with these fields that no earlier call has taken, and return it."""
        __tracebackhide__ = True
        if not message:
            raise ValueError("expect needs the name of a message, such as NewOrderSingle")
        name = self.session(session, marketplace=marketplace).name
        return self._log.expect(self._log.wanted(name, message, direction, fields), timeout)

    def expect_nothing(
        self,
        session: str,
        message: str | None = None,
        timeout: float = 0.25,
        *,
        direction: "Direction | None" = None,
        marketplace: str | None = None,
        **fields: object,
    ) -> None:
        """Fail if the client has sent, or sends in time, a request that `expect` has not taken."""
        __tracebackhide__ = True
        if not isinstance(message, str | None):
            raise TypeError("the second argument is a message's name; give seconds as timeout=")
        name = self.session(session, marketplace=marketplace).name
        wanted = self._log.wanted(name, message, direction or (None if message else "in"), fields)
        self._log.expect_nothing(wanted, timeout)

    def expect_no_rejects(self) -> None:
        """Fail if either side has sent a session Reject that `expect` has not taken."""
        __tracebackhide__ = True
        if rejects := self._log.unexpected_rejects():
            raise AssertionError("\n".join(rejects[:5]))

    def messages(
        self,
        session: str | None = None,
        message: str | None = None,
        *,
        direction: "Direction | None" = None,
        marketplace: str | None = None,
        **fields: object,
    ) -> "list[FixMessage]":
        """The FIX log so far, oldest first. This takes nothing from `expect`."""
        if marketplace and not session:
            raise ValueError("marketplace picks one of a broker's sessions, so give session too")
        name = self.session(session, marketplace=marketplace).name if session else None
        return self._log.matching(self._log.wanted(name, message, direction, fields))

    def transcript(self, most: int = 200) -> str:
        """The last messages of every session, one a line."""
        return self._log.transcript(most)

    @cached_property
    def _log(self) -> "FixLog":
        from exchange_sim.testing.fix_log import FixLog  # slow to import, and often not needed

        return FixLog(self._control)

    def _sessions(self) -> SessionList:
        return convert(self.call("GET", "/api/sessions"), SessionList)

    def _is_logged_on(self, session: str, marketplace: str | None) -> bool:
        try:
            return self.session(session, marketplace=marketplace).logged_on
        except ControlError as error:
            if error.status == 404 and self.call("GET", "/api/sessions").get("templates"):
                return False  # a template makes the session at its first logon
            raise

    def _clock(self, **change: object) -> Status:
        return convert(self.call("POST", "/api/clock", change), Status)

    def _enter(self, broker: int = CONTRA_BROKER, **terms: object) -> Order:
        return convert(self.call("POST", "/api/orders", _plain(broker=broker, **terms)), Order)

    def _all(self, name: str, kind: type[Answer], **query: object) -> list[Answer]:
        pages = [self.call("GET", _path(name), **query)]
        while pages[-1]["next"] is not None:
            pages.append(self.call("GET", _path(name), cursor=pages[-1]["next"], **query))
        return [convert(item, kind) for page in pages for item in page[name]][::-1]


def _path(*parts: str) -> str:
    return "/api/" + "/".join(quote(part, safe="") for part in parts)


def _plain(**values: object) -> dict[str, object]:
    return {k: str(v) if isinstance(v, Decimal | dt.date) else v for k, v in values.items()}
