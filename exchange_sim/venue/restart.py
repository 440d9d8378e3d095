"""Carry on from a data directory, once the configuration is known to agree with it."""

import structlog

from exchange_sim.journal.store import JournalError
from exchange_sim.market.model import commands as c
from exchange_sim.scheduler.calendar import instant
from exchange_sim.venue.day_rules import Rules, differences
from exchange_sim.venue.identity import (
    Identity,
    disagreements,
    marketplace_disagreements,
    symbol_disagreements,
)
from exchange_sim.venue.marketplace import Marketplace
from exchange_sim.venue.parts import Parts
from exchange_sim.venue.recovery import Progress, recover
from exchange_sim.venue.timekeeper import Reading

log = structlog.get_logger()


def restart(parts: Parts, stored: Identity) -> None:
    """Raises JournalError, having written nothing, if the directory cannot be used."""
    stored_rules = parts.rules_log.in_force
    rules = parts.rules.continuing(stored_rules)
    parts.apply_rules(rules)
    referee = parts.refereeing.referee if parts.refereeing else None
    progress = recover(parts.journal, parts.everywhere, parts.consolidated, referee)
    _check_agreement(parts, stored, stored_rules)
    if changed := differences(rules.rulebook, parts.rules.rulebook):
        log.warning(
            "the stored day goes on under the rules that it was stored with; "
            "the rulebook's new rules start with the next day",
            day=str(parts.exchange.market.day.date),
            rulebook=rules.rulebook.name,
            changed=", ".join(changed),
        )
    parts.rules_log.change_today(rules, progress.records)
    parts.identity.first_day = stored.first_day
    parts.roster.recover(stored)

    reading = _clock_reading(parts, stored, progress)
    for marketplace, last in progress.kept.items():
        marketplace.scheduler.resume(reading.market_us, reading.steady_us, reading.speed, last)
    for marketplace in parts.everywhere:
        if marketplace not in progress.kept:
            _join_the_day(parts, marketplace)
    for security in parts.identity.symbols:
        if security.symbol not in parts.exchange.market.books:
            parts.exchange.scheduler.execute(c.AddSymbol(security))
    if parts.refereeing:
        parts.refereeing.recover()
    _take_up_sessions(parts)
    _start_background_orders(parts, progress, reading.market_us)


def _check_agreement(parts: Parts, stored: Identity, stored_rules: Rules) -> None:
    market = parts.exchange.market
    listed = [book.listing.security for book in market.books.values()]
    causes = [
        *disagreements(stored, parts.identity, market.day.date),
        *symbol_disagreements(listed, parts.identity),
        *marketplace_disagreements(stored_rules, parts.rules),
    ]
    if causes:
        raise JournalError(
            f"{parts.settings.data_dir} is at odds with the configuration: "
            f"{'; '.join(causes)}. Put the configuration back, or use another data directory"
        )


def _clock_reading(parts: Parts, stored: Identity, progress: Progress) -> Reading:
    """The later of the clock's own record and the last command's time."""
    configured_speed = parts.identity.speed
    reading = parts.timekeeper.stored() or Reading(0, 0, configured_speed)
    speed = reading.speed if configured_speed == stored.speed else configured_speed
    if reading.steady_us <= progress.steady_us:
        return Reading(progress.now_us, progress.steady_us, speed)
    return Reading(reading.market_us, reading.steady_us, speed)


def _join_the_day(parts: Parts, newcomer: Marketplace) -> None:
    """Start a marketplace that the stored day did not have. Its phases are then overdue."""
    scheduler, exchange = newcomer.scheduler, parts.exchange.market
    scheduler.execute(c.StartDay(exchange.day.date, fresh=True))
    for symbol in [symbol for symbol in newcomer.market.books if symbol not in exchange.books]:
        scheduler.execute(c.RemoveSymbol(symbol))  # it is new too, and is about to be listed on all
    for symbol, book in exchange.books.items():
        if symbol not in newcomer.market.books:
            scheduler.execute(c.AddSymbol(book.listing.security))
    for _, command in parts.consolidated.joining(newcomer.member):
        scheduler.execute(command)
    scheduler.jump_to(scheduler.now_us)


def _take_up_sessions(parts: Parts) -> None:
    """Every connection has been lost, but no request has."""
    parts.roster.follow_outages()
    for marketplace in parts.everywhere:
        marketplace.delay_line.recover(parts.acceptor.sessions)
    for session in parts.acceptor.sessions.values():
        if session.settings.cancel_on_disconnect:
            marketplace = parts.marketplaces[session.marketplace]
            marketplace.scheduler.execute(c.Disconnected(session.name))
            marketplace.delay_line.follow_with_disconnection(session)


def _start_background_orders(parts: Parts, progress: Progress, now_us: int) -> None:
    start_us = instant(parts.exchange.market.day.date, parts.settings.clock.start)
    never_moved = progress.began_afresh and now_us == start_us
    at_a_phase = now_us == progress.latest_phase_us and not never_moved
    for marketplace in parts.everywhere:
        if marketplace.flow:
            marketplace.flow.start(as_a_phase_begins=at_a_phase, down=marketplace.down)
