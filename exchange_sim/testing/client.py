"""What the `exchange_sim` fixture gives a test: a typed client of the venue's control API.

Each call returns once the FIX messages that it caused have been written. A refusal is a
ControlError.
"""

import datetime as dt
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, TypeVar
from urllib.parse import quote

from msgspec import Struct, convert

from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.market.model.commands import Phase
from exchange_sim.resources import dictionary_path

__all__ = ["Book", "ControlError", "FaultKind", "Level", "Order", "Status", "Trade", "Venue"]

Dollars = Decimal | str
Answer = TypeVar("Answer")
FaultKind = Literal[
    "drop", "delay", "duplicate", "garble", "split", "silent", "disconnect",
    "reject_order", "fill_before_cancel",
]  # fmt: skip

CONTRA_BROKER = 88


class Status(Struct, frozen=True):
    phase: Phase
    date: dt.date
    time: dt.time
    speed: float
    rulebook: str
    seed: int
    comp_id: str


class Level(Struct, frozen=True):
    price: Decimal
    quantity: int


class Book(Struct, frozen=True):
    state: str
    last_sale: Decimal
    closing_price: Decimal | None
    bids: list[Level]
    asks: list[Level]


class Order(Struct, frozen=True):
    order_id: str
    client_id: str
    session: str
    broker: int
    symbol: str
    side: str
    quantity: int
    price: Decimal | None
    status: str
    filled: int
    leaves: int
    average_price: Decimal | None


class Trade(Struct, frozen=True):
    trade_id: int
    symbol: str
    quantity: int
    price: Decimal
    buy_broker: int
    sell_broker: int
    status: str


class Venue:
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

    def cancel(self, order_id: str) -> Order:
        """As trading services, so any order in any phase."""
        return convert(self.call("DELETE", _path("orders", order_id)), Order)

    def bust(self, trade_id: int) -> Trade:
        return convert(self.call("POST", _path("trades", str(trade_id), "bust")), Trade)

    def orders(self, symbol: str | None = None, session: str | None = None) -> list[Order]:
        """Today's, oldest first."""
        return self._all("orders", Order, symbol=symbol, session=session)

    def trades(self, symbol: str | None = None) -> list[Trade]:
        """Today's, oldest first."""
        return self._all("trades", Trade, symbol=symbol)

    def book(self, symbol: str) -> Book:
        return convert(self.call("GET", _path("symbols", symbol)), Book)

    def set_away_quote(self, symbol: str, bid: Dollars | None, ask: Dollars | None) -> None:
        self.call("PUT", _path("symbols", symbol, "away-quote"), _plain(bid=bid, ask=ask))

    def halt(self, symbol: str, *, full: bool = False) -> None:
        self.call("POST", _path("symbols", symbol, "halt"), {"full": full})

    def resume(self, symbol: str) -> None:
        self.call("POST", _path("symbols", symbol, "resume"))

    def fault(
        self, comp_id: str, kind: FaultKind, *, count: int = 1, seconds: float | None = None
    ) -> None:
        terms = {"kind": kind, "count": count, "seconds": seconds}
        self.call("POST", _path("sessions", comp_id, "faults"), terms)

    def clear_faults(self, comp_id: str) -> None:
        self.call("DELETE", _path("sessions", comp_id, "faults"))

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
