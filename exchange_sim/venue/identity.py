"""What a data directory was made with, and whether a configuration agrees with it."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any, NamedTuple

import msgspec
import structlog

from exchange_sim.journal.format import decode_state, encode_state
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import format_price
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.models import SessionSettings, SymbolSettings, VenueSettings
from exchange_sim.venue.day_rules import Rules, differences, own_rules

log = structlog.get_logger()

_KEY = "identity"


class SessionKey(NamedTuple):
    """What cannot change about a session once it has messages and orders."""

    fix_version: str
    broker: int


class Identity(msgspec.Struct, forbid_unknown_fields=True):
    """The settings of the venue that last opened a data directory."""

    comp_id: str
    seed: int
    rulebook: Rulebook
    limits: OrderLimits
    first_day: date | None
    holidays: list[date]
    speed: float
    symbols: list[Security]
    sessions: dict[str, SessionKey]
    added_sessions: list[dict[str, Any]] = []  # through the control API, or from a template
    own_rules: list[str] = []  # the rulebook's keys that the user set
    session_marketplaces: dict[str, str] = {}  # of those that are not the listing exchange's

    def save(self, journal: Journal) -> None:
        journal.put(_KEY, encode_state(self))

    def add_session(self, session: SessionSettings) -> None:
        if not session.is_template:
            self.sessions[session.session_name] = session_key(session)
            if (marketplace := session.marketplace_at(self.comp_id)) != self.comp_id:
                self.session_marketplaces[session.session_name] = marketplace

    def remove_session(self, name: str) -> None:
        self.sessions.pop(name, None)
        self.session_marketplaces.pop(name, None)
        self.added_sessions = [each for each in self.added_sessions if name_in(each) != name]


def name_in(stored_session: dict[str, Any]) -> str:
    return str(stored_session.get("name") or stored_session["comp_id"])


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


def session_key(session: SessionSettings) -> SessionKey:
    return SessionKey(session.fix_version, session.broker)


def identity_of(settings: VenueSettings, rulebook: Rulebook) -> Identity:
    limits, clock = settings.limits, settings.clock
    identity = Identity(
        comp_id=settings.comp_id,
        seed=settings.seed,
        rulebook=rulebook,
        limits=OrderLimits(limits.max_quantity, limits.max_price, limits.orders_per_day),
        first_day=clock.date,
        holidays=sorted(clock.holidays),
        speed=clock.speed,
        symbols=[security_of(symbol) for symbol in settings.symbols],
        sessions={},
        own_rules=own_rules(settings),
    )
    for session in settings.sessions:
        identity.add_session(session)
    return identity


def stored_identity(journal: Journal) -> Identity | None:
    stored = journal.get(_KEY)
    if stored is None and journal.segments():
        raise JournalError("the journal is damaged: it has days, but not their configuration")
    return None if stored is None else decode_state(stored, Identity)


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
        for key in differences(stored.rulebook, now.rulebook):
            if key in stored.own_rules or key in now.own_rules:  # else a release changed it
                yield f"its rulebook has another {key}"
    if (today in stored.holidays) != (today in now.holidays):
        yield f"it has {today} as a {'holiday' if today in stored.holidays else 'trading day'}"
    configured = {security.symbol for security in now.symbols}
    for security in stored.symbols:
        if security.symbol not in configured:
            yield f"it has the symbol {security.symbol}"
    added = {name_in(session) for session in stored.added_sessions}
    for name, terms in stored.sessions.items():
        if name in added and name not in now.sessions:
            continue
        marketplace = stored.session_marketplaces.get(name)
        if now.sessions.get(name) != terms or now.session_marketplaces.get(name) != marketplace:
            where = f" on {marketplace}" if marketplace else ""
            kind = f"in {terms.fix_version} for broker {terms.broker}"
            yield f"it has the session {name}, {kind}{where}"


def symbol_disagreements(listed: Iterable[Security], now: Identity) -> Iterator[str]:
    """`listed` are the stored day's symbols, with those that were added through the API."""
    configured = {security.symbol: security for security in now.symbols}
    for security in listed:
        wanted = configured.get(security.symbol, security)
        if wanted == security:
            continue
        if _without_later_terms(wanted) == security:
            log.warning(
                "a symbol keeps its stored terms; use a new data directory for its board lot, "
                "currency or circuit breaker to take effect",
                symbol=security.symbol,
            )
        else:
            terms = f"prior close {format_price(security.prior_close)}, moc {security.moc}"
            yield f"it lists {security.symbol} on other terms ({terms})"


def _without_later_terms(security: Security) -> Security:
    """An earlier release passed over these columns, so an unchanged list may now say more."""
    return msgspec.structs.replace(security, board_lot=None, currency=None, circuit_breaker=False)


def marketplace_disagreements(stored: Rules, now: Rules) -> Iterator[str]:
    """Marketplaces may be added, and their latency may change."""
    for comp_id, was in stored.marketplaces.items():
        terms = (was.protected, was.rulebook.broker_preference)
        is_now = now.marketplaces.get(comp_id)
        if is_now is None or (is_now.protected, is_now.rulebook.broker_preference) != terms:
            yield (
                f"it has the marketplace {comp_id} (protected {was.protected}, "
                f"broker preference {was.rulebook.broker_preference})"
            )
