"""The venue's settings. docs/configuration.md is checked against the descriptions here."""

from datetime import time
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from exchange_sim.market.model.prices import DOLLAR, format_price
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.flow import FlowSettings
from exchange_sim.settings.marketplaces import MOST_MARKETPLACES, MarketplaceSettings
from exchange_sim.settings.sessions import SessionSettings as SessionSettings
from exchange_sim.settings.sessions import check_sessions, name_sessions
from exchange_sim.settings.values import (
    Day,
    Directory,
    FirstDay,
    Host,
    Name,
    Number,
    Percent,
    Price,
    RulebookName,
    Secret,
    Table,
    TimeOfDay,
    Whole,
)

KIB = 1_024
MIB = 1_024 * KIB

_LARGEST_STORED = 2**64 - 1  # MessagePack's largest integer


class SymbolSettings(Table):
    """One `[[symbols]]` table, or one row of a symbol list."""

    symbol: Name = Field(description="The symbol, as clients send it in tag 55")
    prior_close: Price = Field(description="The last close in dollars; it sets the board lot")
    moc: bool = Field(default=False, description="Whether it takes MOC and LOC orders")
    pme_percent: Percent | None = Field(
        default=None, description="Its price movement extension band, in place of the rulebook's"
    )
    cpa_percent: Percent | None = Field(
        default=None, description="Its closing price acceptance band, in place of the rulebook's"
    )
    board_lot: Whole | None = Field(
        default=None, ge=1, le=1_000_000, description="Its board lot, in place of the usual one"
    )
    currency: Literal["CAD", "USD"] | None = Field(
        default=None, description="`CAD` or `USD`; by default `USD` only for a `.U` symbol"
    )
    circuit_breaker: bool = Field(
        default=False, description="Whether rulebook 2026's single-stock circuit breaker covers it"
    )


class ClockSettings(Table):
    """The `[clock]` table: where the market clock starts, and how fast it runs."""

    date: FirstDay | None = Field(
        default=None, description="The first day; else today in Toronto, or the next trading day"
    )
    start: TimeOfDay = Field(
        default=time(9, 30), description="The market time at startup, in Toronto"
    )
    speed: Number = Field(
        default=1.0, ge=0, le=100_000, description="0 stopped, 1 real time, 60 a minute a second"
    )
    holidays: list[Day] = Field(default=[], description="Weekdays with no trading")


class TlsSettings(Table):
    """The `[tls]` table."""

    certificate: Path = Field(description="The venue's certificate chain, a PEM file")
    key: Path = Field(description="Its private key, a PEM file")
    http: bool = Field(default=False, description="Whether the console and API use TLS too")


class Limits(Table):
    """The `[limits]` table: what keeps one client from using up the venue."""

    message_bytes: Whole = Field(
        default=64 * KIB, ge=1, description="The longest FIX message; beyond it, a Logout"
    )
    logon_timeout_s: Number = Field(
        default=10.0, gt=0, description="Seconds that a connection has to log on"
    )
    pending_connections: Whole = Field(
        default=256, ge=1, description="Connections not yet logged on; the oldest is dropped"
    )
    output_bytes: Whole = Field(
        default=64 * MIB, ge=1, description="Output waiting for one client; then it is disconnected"
    )
    max_quantity: Whole = Field(
        default=999_999_999, ge=1, le=10**12, description="The largest order, in shares"
    )
    max_price: Price = Field(default=99_999 * DOLLAR, description="The highest price, in dollars")
    orders_per_day: Whole = Field(
        default=5_000_000, ge=1, le=999_999_999, description="Orders a day, over all sessions"
    )
    long_text_bytes: Whole = Field(
        default=512 * MIB, ge=0, description="A session's requests over 2 KiB, in all, in a day"
    )
    http_body_bytes: Whole = Field(
        default=MIB, ge=1, description="The largest HTTP body; beyond it, status 413"
    )
    file_bytes: Whole = Field(
        default=16 * MIB, ge=1, description="The largest symbol list, rulebook or script"
    )
    http_connections: Whole = Field(
        default=512, ge=1, description="HTTP connections; the one idle for longest is dropped"
    )
    http_idle_timeout_s: Number = Field(
        default=10.0, gt=0, description="Seconds that an HTTP connection has to send a request"
    )
    temporary_journal_bytes: Whole = Field(
        default=1_024 * MIB, ge=MIB, description="The journal's size when there is no `data_dir`"
    )
    order_history: Whole = Field(
        default=1_000, ge=2, description="Lines in an order's history: the first, and the latest"
    )

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.max_quantity * self.max_price > _LARGEST_STORED:
            most = _LARGEST_STORED // self.max_price
            text = (
                f"is too large with a max_price of {format_price(self.max_price)}: the journal "
                f"could not hold such an order's value. Lower max_price, or use {most} at most"
            )
            raise SettingsError(text, ("max_quantity",))
        return self


class VenueSettings(Table):
    """A whole configuration file."""

    rulebook: RulebookName = Field(
        default="2022",
        description="`2011`, `2019`, `2021`, `2022`, `2026` or a rulebook file's path",
    )
    rules: dict[str, Any] = Field(
        default={}, description="Changes to the rulebook's switches and numbers"
    )
    timetable: dict[str, Any] = Field(default={}, description="Changes to the rulebook's times")
    comp_id: Name = Field(default="TSXV", description="The venue's CompID: clients' tag 56")
    seed: Whole = Field(
        default=1, ge=0, lt=2**63, description="The seed of everything that is random"
    )
    host: Host = Field(default="127.0.0.1", description="The address that both ports listen on")
    fix_port: Whole = Field(
        default=9878, ge=0, le=65_535, description="The FIX port; 0 picks a free one"
    )
    http_port: Whole = Field(
        default=8080, ge=0, le=65_535, description="The console and API port; 0 picks a free one"
    )
    data_dir: Directory | None = Field(
        default=None, description="The journal's directory; without one, nothing is kept"
    )
    survive_power_loss: bool = Field(
        default=False, description="Whether the journal is synced to disk before each answer"
    )
    api_token: Secret | None = Field(
        default=None, description="The API's bearer token; generated if unset beyond loopback"
    )
    allowed_hosts: list[str] = Field(
        default=[], description="More host names by which the console and API may be reached"
    )
    tls: TlsSettings | None = Field(default=None, description="A certificate and key for TLS")
    clock: ClockSettings = Field(default_factory=ClockSettings, description="The market clock")
    symbols: list[SymbolSettings] = Field(default=[], description="The listed symbols")
    symbols_file: Path | None = Field(
        default=None, description="A CSV or Excel file of more symbols"
    )
    sessions: list[SessionSettings] = Field(default=[], description="The clients that may log on")
    limits: Limits = Field(default_factory=Limits, description="Limits on sizes and counts")
    flow: FlowSettings | None = Field(
        default=None, description="Background orders; without this table there are none"
    )
    marketplaces: list[MarketplaceSettings] = Field(
        default=[], max_length=MOST_MARKETPLACES, description="Other marketplaces to route to"
    )
    sweep_window_ms: Whole = Field(
        default=250, ge=0, le=60_000, description="How far apart the legs of a sweep may arrive"
    )

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        _refuse_repeats("symbols", "symbol", [symbol.symbol for symbol in self.symbols])
        self.sessions = name_sessions(self.sessions, self.comp_id)
        check_sessions(self.sessions, self.comp_id)
        known = [self.comp_id, *(each.comp_id for each in self.marketplaces)]
        for index, session in enumerate(self.sessions):
            if session.marketplace_at(self.comp_id) not in known:
                text = f"{session.marketplace} is not one of {', '.join(known)}"
                raise SettingsError(text, ("sessions", index, "marketplace"))
        _refuse_repeats("marketplaces", "comp_id", [each.comp_id for each in self.marketplaces])
        for index, marketplace in enumerate(self.marketplaces):
            if marketplace.comp_id == self.comp_id:
                text = f"{self.comp_id} is the venue's own comp_id, and is always there"
                raise SettingsError(text, ("marketplaces", index, "comp_id"))
        for index, symbol in enumerate(self.symbols):
            if symbol.prior_close > self.limits.max_price:
                text = f"is above limits.max_price, {format_price(self.limits.max_price)}"
                raise SettingsError(text, ("symbols", index, "prior_close"))
        if self.fix_port == self.http_port != 0:
            raise SettingsError(f"fix_port and http_port are both {self.fix_port}", ("fix_port",))
        return self


def _refuse_repeats(table: str, key: str, names: list[str]) -> None:
    seen: set[str] = set()
    for index, name in enumerate(names):
        if name in seen:
            raise SettingsError(f"{name} is listed twice", (table, index, key))
        seen.add(name)
