"""From a log's messages to the text of a script."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from exchange_sim.fix import dictionary
from exchange_sim.fix.dialects import Translation
from exchange_sim.fix.explain import message_name
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.market.model.listing import Security
from exchange_sim.market.model.prices import format_price
from exchange_sim.scheduler.calendar import SECOND_US, toronto
from exchange_sim.scripts.importing import setting
from exchange_sim.scripts.importing.contra_orders import CONTRA_BROKER, Contra
from exchange_sim.scripts.importing.conversation import (
    Conversation,
    Report,
    Request,
    busiest_pair,
    conversation_of,
    time_of,
)
from exchange_sim.scripts.importing.options import Options, cut
from exchange_sim.scripts.importing.recreation import Recreation
from exchange_sim.scripts.importing.rehearsal import CLIENT_BROKER, Rehearsal
from exchange_sim.scripts.importing.script_text import Privacy, Step, script_text
from exchange_sim.settings.errors import visible
from exchange_sim.settings.rulebooks import load_rulebook

_CONTRA = "CONTRA"
_RESERVED = (_CONTRA, "venue", "TSXV")
_TRIAL_EVENTS = 2_000
_BROADCASTS = (MsgType.TradingSessionStatus, MsgType.SecurityStatus)
_OLD_VERSIONS = ("FIX.4.0", "FIX.4.1", "FIX.4.2")


class LogImportError(Exception):
    """The log has nothing that a script could be made from."""


class Imported(NamedTuple):
    """A script, and each way in which it differs from the log."""

    text: str
    warnings: list[str]
    requests: int


def import_log(
    messages: list[LoggedMessage], options: Options, notes: tuple[str, ...] = ()
) -> Imported:
    """`notes` are warnings about the log itself."""
    pair = busiest_pair(messages, options.client)
    if pair is None:
        senders = sorted({each.fields.get(Tag.SenderCompID, "?") for each in messages})
        whose = f" from {options.client}" if options.client else ""
        names = visible(", ".join(senders[:20])) or "none"
        raise LogImportError(f"the log has no order{whose}; its senders are: {names}")
    client, venue = pair
    ours, warnings = _between(messages, client, venue), list(notes)
    warnings += _other_sessions(messages, client, venue)
    if options.dialect:
        ours = [_translated(each, options.dialect) for each in ours]
    conversation = conversation_of(Privacy(options.anonymize).clean(cut(ours, options)), client)
    requests = sum(isinstance(each, Request) for each in conversation.events)
    if not requests:
        raise LogImportError(f"none of {client}'s orders is in the part of the log that was chosen")

    logged_version = ours[0].fields[Tag.BeginString]
    version = "FIX.4.2" if logged_version in _OLD_VERSIONS else "FIX.4.4"
    if version != logged_version:
        warnings.append(f"the log is in {logged_version}, and the script is in {version}")
    name = client if setting.is_name(client) and client not in _RESERVED else "CLIENT"
    securities = setting.securities_of(conversation.events)
    play = _Play(name, version, securities, options)
    timing = play.best_timing(conversation.events[:_TRIAL_EVENTS])
    if timing is not setting.as_logged:
        warnings.append("the log does not fit this market's hours, so it is played from 10:00")
    start, steps = play.steps(conversation.events, timing)
    warnings += _passed_over(conversation, client)

    header = play.header(start, venue)
    steps = [*play.first_steps(conversation, client), *steps]
    comments = [
        "Made from a FIX log by `exchange-sim import`.",
        *(f"WARNING: {w}" for w in warnings),
    ]
    warnings += [step.warning for step in steps if step.warning]
    return Imported(script_text(header, comments, steps), warnings, requests)


@dataclass
class _Play:
    """The parts of the script that follow from who the client is and what it trades."""

    client: str
    version: str
    securities: list[Security]
    options: Options

    def best_timing(self, events: list[Request | Report]) -> setting.Timing:
        """The log's own times, unless fewer things go wrong in the middle of a trading day."""
        first_us = _first_time(events)
        timings = [setting.in_trading_hours(first_us or 0)]
        if first_us and 2000 <= toronto(first_us).year < 2100:
            timings.insert(0, setting.as_logged)
        return min(timings, key=lambda t: sum(bool(s.warning) for s in self.steps(events, t)[1]))

    def steps(
        self, events: list[Request | Report], timing: setting.Timing
    ) -> tuple[datetime, list[Step]]:
        start = toronto(timing(_first_time(events) or 0) // SECOND_US * SECOND_US)
        rulebook = load_rulebook(self.options.rulebook)
        rehearsal = Rehearsal(self.client, rulebook, self.securities, start)
        Recreation(
            events,
            rehearsal,
            Contra(_CONTRA, rehearsal),
            timing,
            version=self.version,
            external=self.options.role == "venue",
            anonymous=self.options.anonymize,
        ).run()
        return start, rehearsal.steps

    def header(self, start: datetime, venue: str) -> dict[str, object]:
        options = self.options
        client = {"broker": CLIENT_BROKER, "fix_version": self.version, "unknown_tags": "ignore"}
        if options.role == "venue":
            client["external"] = "Y"
            if setting.is_name(venue) and venue not in (self.client, "TSXV"):
                client["target"] = venue
        if options.dialect:
            client["dialect"] = str(options.dialect.path.absolute())
        is_file = Path(options.rulebook).is_file()
        return {
            "name": f"A log of {self.client}, played as the {options.role}",
            "rulebook": Path(options.rulebook).absolute() if is_file else options.rulebook,
            "date": start.date(),
            "start": start.time(),
            "symbols": {each.symbol: _terms(each) for each in self.securities},
            "brokers": {self.client: client, _CONTRA: {"broker": CONTRA_BROKER}},
        }

    def first_steps(self, conversation: Conversation, client: str) -> list[Step]:
        steps = [
            Step(f"{_CONTRA} ignores {each}") for each in ("ExecutionReport", "OrderCancelReject")
        ]
        if self.options.role == "venue":
            sent = [m for m in conversation.passed_over if m.fields.get(Tag.SenderCompID) == client]
            names = {
                dictionary.message_name(m.msg_type)
                for m in sent
                if m.msg_type not in dictionary.SESSION_TYPES
            }
            steps += [
                Step(f"venue allows {n} from {self.client}") for n in sorted(filter(None, names))
            ]
        return steps


def _terms(security: Security) -> dict[str, object] | str:
    terms: dict[str, object] = {"moc": "Y"} if security.moc else {}
    if security.board_lot:
        terms["board_lot"] = security.board_lot
    close = format_price(security.prior_close)
    return {"prior_close": close} | terms if terms else close


def _first_time(events: list[Request | Report]) -> int | None:
    reports = (each for each in events if isinstance(each, Report) and each.kind != "Reject")
    return next(filter(None, (time_of(each.message) for each in (*reports, *events))), None)


def _route(message: LoggedMessage) -> tuple[str, str]:
    return message.fields.get(Tag.SenderCompID, ""), message.fields.get(Tag.TargetCompID, "")


def _between(messages: list[LoggedMessage], client: str, venue: str) -> list[LoggedMessage]:
    return [each for each in messages if _route(each) in ((client, venue), (venue, client))]


def _other_sessions(messages: list[LoggedMessage], client: str, venue: str) -> list[str]:
    routes = Counter(map(_route, messages))
    return [
        f"{count:,} messages from {client} to {target} are left out: a script has one such session"
        for (sender, target), count in routes.items()
        if sender == client and target != venue
    ]


def _translated(message: LoggedMessage, dialect: Translation) -> LoggedMessage:
    return LoggedMessage(message.line, "", message.separator, dialect.to_ours(message.pairs))


def _passed_over(conversation: Conversation, client: str) -> list[str]:
    """One warning for each type. The first Logon, the last Logout and broadcasts need none."""
    by_type: dict[tuple[str, bool], list[int]] = {}
    last_line = max(each.message.line for each in conversation.events)
    first_line = min(each.message.line for each in conversation.events)
    for message in conversation.passed_over:
        from_client = message.fields.get(Tag.SenderCompID) == client
        is_session = message.msg_type in (MsgType.Logon, MsgType.Logout)
        is_broadcast = message.msg_type in _BROADCASTS and not from_client
        is_halt = message.fields.get(Tag.SecurityTradingStatus) == "2"
        if (is_session and not first_line < message.line < last_line) or (
            is_broadcast and not is_halt
        ):
            continue
        name = message_name(message.msg_type, None) or f"35={message.msg_type}"
        by_type.setdefault((name, from_client), []).append(message.line)
    return [
        f"{len(lines):,} {name} from the {'client' if from_client else 'venue'}, first on line "
        f"{lines[0]}, {'is' if len(lines) == 1 else 'are'} not recreated"
        for (name, from_client), lines in by_type.items()
    ]
