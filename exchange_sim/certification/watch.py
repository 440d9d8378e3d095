"""Notes on all that passes between the venue and the router, and the rules of every case."""

import asyncio
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.fix.framing import parse_fields, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import SecurityTradingStatus
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.traffic import Direction
from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.reports.results import Message, Note, Verdict
from exchange_sim.venue.venue import Venue

Fields = dict[str, str]

REJECTS = (MsgType.Reject, MsgType.BusinessMessageReject)

_MOST_MESSAGES = 1_000  # in one attempt; a case needs a few dozen
_REQUESTS = (MsgType.NewOrderSingle, MsgType.OrderCancelRequest, MsgType.OrderCancelReplaceRequest)
_IMBALANCES = (
    SecurityTradingStatus.MOC_BUY_IMBALANCE,
    SecurityTradingStatus.MOC_SELL_IMBALANCE,
    SecurityTradingStatus.NO_MOC_IMBALANCE,
)


class CaseEndedError(Exception):
    """The attempt is over, and has not passed."""

    def __init__(self, explanation: str, verdict: Verdict = "failed") -> None:
        super().__init__(explanation)
        self.verdict = verdict


@contextmanager
def explained(cause: str) -> Iterator[None]:
    """A failure in here is put down to this cause first."""
    try:
        yield
    except CaseEndedError as ended:
        if ended.verdict == "failed":
            ended.args = (f"{cause}. {ended}",)
        raise


@dataclass(frozen=True)
class Request:
    """An order, amendment or cancel from the router, as the venue read and answered it."""

    command: c.Enter | c.Amend | c.Cancel
    order: Order | None
    rejection: str | None
    steady_us: int
    marketplace: str = ""

    refusal = renamed_attribute("rejection")


class Memory:
    """What is known of the router from one case to the next."""

    def __init__(self) -> None:
        self.client_ids: dict[tuple[str, date, str], str] = {}  # the case, by session, day and id
        self.heartbeat_s: int | None = None
        self.orders_by_case: dict[str, list[Fields]] = {}  # in each case's latest attempt
        self.followed: set[str] = set()  # marketplaces that it has had the time to subscribe to


class Watch:
    """Follows one session through one attempt.

    Its listeners run in the middle of a batch, so they only take notes. The watch on a router's
    further sessions reports to its `main` one.
    """

    news = renamed_attribute("changed")

    def __init__(
        self, session: Session, symbol: str, case: str, memory: Memory, main: "Watch | None" = None
    ) -> None:
        self.memory = memory
        self.received: list[Fields] = []
        self.sent: list[Fields] = []
        self.transcript: list[Note | Message] = main.transcript if main else []
        self.requests: deque[Request] = main.requests if main else deque()  # not yet taken
        self.changed: asyncio.Event = main.changed if main else asyncio.Event()
        self.reject_arranged = False  # the venue's next Reject is the case's own doing
        self.grading = True  # False while a script judges for itself
        self._session, self._case, self._main = session, case, main or self
        self._ending: CaseEndedError | None = None
        self._imbalance: Fields | None = None
        if not main:
            memory.orders_by_case[case] = []

    @property
    def ending(self) -> CaseEndedError | None:
        return self._main._ending

    @contextmanager
    def on(self, venue: Venue) -> Iterator[None]:
        def see(session: Session, direction: Direction, raw: bytes) -> None:
            if session is self._session:
                self._see(direction, raw.decode("latin-1"), venue.market.day.date)

        listeners = venue.marketplace_of(self._session).scheduler.listeners
        venue.acceptor.observers.append(see)
        listeners.append(self._hear)
        try:
            yield
        finally:
            venue.acceptor.observers.remove(see)
            listeners.remove(self._hear)

    def note(self, text: str) -> None:
        self.transcript.append(Note(text))

    def end(self, explanation: str, verdict: Verdict = "failed") -> None:
        self._main._ending = self.ending or CaseEndedError(explanation, verdict)
        self.changed.set()

    def _see(self, direction: Direction, wire_text: str, today: date) -> None:
        if len(self.transcript) >= _MOST_MESSAGES:
            if self.grading:
                self.end(f"More than {_MOST_MESSAGES:,} messages passed in one case")
            return
        fields = parse_fields(self._session.in_our_terms(wire_text))
        if direction == "in":
            self.transcript.append(Message(self._session.name, "to_venue", wire_text))
            if self.grading:
                self._check_received(fields, today)
            self.received.append(fields)
            if fields.get(Tag.MsgType) == MsgType.NewOrderSingle:
                self.memory.orders_by_case[self._case].append(fields | parse_fields(wire_text))
        elif not self._repeats_imbalance(fields):
            self.transcript.append(Message(self._session.name, "from_venue", wire_text))
            self.sent.append(fields)
            if self.grading and fields[Tag.MsgType] in REJECTS and not is_duplicate(fields):
                if not self.reject_arranged:
                    own_fault = fields.get(Tag.Text, "").startswith("Internal error")
                    verdict: Verdict = "error" if own_fault else "failed"
                    self.end(_explain_reject("The venue", "router", fields), verdict)
                self.reject_arranged = False
        self.changed.set()

    def _check_received(self, fields: Fields, today: date) -> None:
        msg_type = fields.get(Tag.MsgType)
        if msg_type in REJECTS and not is_duplicate(fields):
            self.end(_explain_reject("The router", "venue", fields))
        elif msg_type == MsgType.Logon:
            self.memory.heartbeat_s = whole_number(fields.get(Tag.HeartBtInt))
        elif msg_type in _REQUESTS and Tag.ClOrdID in fields:
            key = (self._session.name, today, fields[Tag.ClOrdID])  # unique for a trading day
            marked = is_duplicate(fields) or fields.get(Tag.PossResend) == "Y"
            if key in self.memory.client_ids and not marked:
                self.end(self._explain_repeat(fields, self.memory.client_ids[key]))
            self.memory.client_ids.setdefault(key, self._case)

    def _explain_repeat(self, fields: Fields, first_case: str) -> str:
        client_id, number = fields[Tag.ClOrdID], fields.get(Tag.MsgSeqNum)
        first = next((each for each in self.received if each.get(Tag.ClOrdID) == client_id), None)
        if first and first.get(Tag.MsgSeqNum) == number:
            return f"Message {number} was resent without PossDupFlag(43)=Y"
        if first and any(each[Tag.MsgType] == MsgType.ResendRequest for each in self.sent):
            return (
                f"Message {first.get(Tag.MsgSeqNum)} was resent as message {number}. A resend "
                "keeps its MsgSeqNum(34) and has PossDupFlag(43)=Y"
            )
        return (
            f"ClOrdID(11) {client_id} was used again; it was first used in the case "
            f"{first_case}. Every order, amendment and cancel needs a new one"
        )

    def _repeats_imbalance(self, fields: Fields) -> bool:
        if fields[Tag.MsgType] != MsgType.SecurityStatus:
            return False
        before, self._imbalance = self._imbalance, None
        if fields.get(Tag.SecurityTradingStatus) in _IMBALANCES:
            figures = (Tag.Symbol, Tag.BuyVolume, Tag.SellVolume)
            self._imbalance = {tag: fields.get(tag, "") for tag in figures}
        return self._imbalance is not None and self._imbalance == before

    def _hear(self, outcome: Outcome) -> None:
        command = outcome.command
        if self.ending or not self.grading or not isinstance(command, c.Enter | c.Amend | c.Cancel):
            return
        owner = command.ticket.owner if isinstance(command, c.Enter) else command.owner
        if owner != self._session.name:
            return
        answers = (each for each in outcome.events if isinstance(each, e.Report | e.CancelRejected))
        answer = next(answers, None)
        update = answer.news if isinstance(answer, e.Report) else answer
        if answer is None or isinstance(update, e.StatusGiven):  # a PossResend, already taken
            return
        request = Request(
            command,
            order=next((each for each in outcome.orders if each.id == answer.order_id), None),
            rejection=update.text if isinstance(update, e.Rejected | e.CancelRejected) else None,
            steady_us=outcome.steady_us,
            marketplace=self._session.marketplace,
        )
        self.requests.append(request)
        self.changed.set()


def is_duplicate(fields: Fields) -> bool:
    return fields.get(Tag.PossDupFlag) == "Y"


def _explain_reject(who: str, whose: str, fields: Fields) -> str:
    is_session = fields[Tag.MsgType] == MsgType.Reject
    kind = "a session-level Reject" if is_session else "a Business Message Reject"
    about = fields.get(Tag.RefMsgType, "?")
    tag = f", tag {fields[Tag.RefTagID]}" if Tag.RefTagID in fields else ""
    advice = (
        ". Give the session `broadcasts = false` if the router takes none"
        if about in (MsgType.TradingSessionStatus, MsgType.SecurityStatus)
        else ""
    )
    return (
        f"{who} sent {kind} for the {whose}'s message {fields.get(Tag.RefSeqNum, '?')} "
        f"(35={about}{tag}): {fields.get(Tag.Text, 'no text')}{advice}"
    )
