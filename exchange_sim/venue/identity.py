"""What a data directory was made with, and whether a configuration agrees with it."""

from collections.abc import Iterator
from datetime import date
from typing import Any

import msgspec

from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.models import SessionSettings, SymbolSettings, VenueSettings

_KEY = "identity"


class Identity(msgspec.Struct):
    comp_id: str
    seed: int
    rulebook: Rulebook
    limits: OrderLimits
    first_day: date | None
    holidays: list[date]
    speed: float
    symbols: list[Security]
    sessions: dict[str, tuple[str, int]]  # each one's FIX version and broker
    added_sessions: list[dict[str, Any]] = []  # through the control API

    def save(self, journal: Journal) -> None:
        journal.put(_KEY, msgspec.json.encode(self))


def security_of(symbol: SymbolSettings) -> Security:
    return Security(
        symbol=symbol.symbol,
        prior_close=symbol.prior_close,
        moc=symbol.moc,
        pme_percent=symbol.pme_percent,
        cpa_percent=symbol.cpa_percent,
        board_lot=symbol.board_lot,
        currency=symbol.currency,
        circuit_breaker=symbol.circuit_breaker,
    )


def session_key(session: SessionSettings) -> tuple[str, int]:
    return session.fix_version, session.broker


def identity_of(settings: VenueSettings, rulebook: Rulebook) -> Identity:
    limits, clock = settings.limits, settings.clock
    return Identity(
        settings.comp_id,
        settings.seed,
        rulebook,
        OrderLimits(limits.max_quantity, limits.max_price, limits.orders_per_day),
        clock.date,
        sorted(clock.holidays),
        clock.speed,
        [security_of(symbol) for symbol in settings.symbols],
        {session.comp_id: session_key(session) for session in settings.sessions},
    )


def stored_identity(journal: Journal) -> Identity | None:
    stored = journal.get(_KEY)
    if stored is None and journal.segments():
        raise JournalError("the journal is damaged: it has days, but not their configuration")
    return None if stored is None else msgspec.json.decode(stored, type=Identity)


def disagreements(stored: Identity, now: Identity, today: date) -> Iterator[str]:
    """Symbols, sessions and other days' holidays may be added. What has traded cannot change."""
    for name, was, is_now in (
        ("comp_id", stored.comp_id, now.comp_id),
        ("seed", stored.seed, now.seed),
        ("rulebook", stored.rulebook.name, now.rulebook.name),
        ("clock.date", stored.first_day, now.first_day or stored.first_day),
    ):
        if was != is_now:
            yield f"its {name} is {was or 'unset'}, not {is_now}"
    if stored.rulebook.name == now.rulebook.name:
        old, new = _rules(stored.rulebook), _rules(now.rulebook)
        yield from (f"its rulebook has another {key}" for key in old if old[key] != new[key])
    if (today in stored.holidays) != (today in now.holidays):
        yield f"it has {today} as a {'holiday' if today in stored.holidays else 'trading day'}"
    symbols = {security.symbol: security for security in now.symbols}
    for security in stored.symbols:
        if security.symbol not in symbols:
            yield f"it has the symbol {security.symbol}"
        elif symbols[security.symbol] != security:
            terms = f"prior close {format_price(security.prior_close)}, moc {security.moc}"
            yield f"it lists {security.symbol} on other terms ({terms})"
    added = {session["comp_id"] for session in stored.added_sessions}
    for comp_id, (version, broker) in stored.sessions.items():
        if now.sessions.get(comp_id, (version, broker) if comp_id in added else None) != (
            version,
            broker,
        ):
            yield f"it has the session {comp_id}, in {version} for broker {broker}"


def _rules(rulebook: Rulebook) -> dict[str, Any]:
    """Without the citations, which a later release may reword."""
    table = {period: (row.moc, row.loc, row.offset) for period, row in rulebook.moc_entry.items()}
    return vars(rulebook) | {"moc_entry": table}
