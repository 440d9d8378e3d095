"""Order requests on their way to a slow marketplace."""

from collections import deque
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec import Struct

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.session.reader import DialectFields
from exchange_sim.gateway.session.session import Session
from exchange_sim.journal.format import decode_state, encode_state
from exchange_sim.journal.store import Journal, JournalError
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.model.commands import Disconnected
from exchange_sim.market.model.rejections import Rejection
from exchange_sim.scheduler.scheduler import Scheduler

_DELAYED_TYPES = frozenset(
    (
        MsgType.NewOrderSingle,
        MsgType.OrderCancelRequest,
        MsgType.OrderCancelReplaceRequest,
        MsgType.OrderStatusRequest,
        MsgType.OrderMassCancelRequest,
        MsgType.OrderMassStatusRequest,
    )
)
# Beyond either of these, the oldest request arrives early.
_MOST_REQUESTS = 50_000
_MOST_BYTES = 32 * 1_024 * 1_024


class DelayedRequest(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """A request as its session read it. One with no fields is the session's disconnection."""

    session: str
    due_us: int  # on the steady clock
    fields: dict[str, str] = {}
    text: str = ""
    rejection: Rejection | None = None  # this and the next come of the session's dialect
    unknown: str = ""
    stamps: dict[str, int] | None = None  # tell the referee which quotes its sender could see


class Stretch(NamedTuple):
    """The numbers of the requests that are on their way."""

    first: int
    end: int


class _OnItsWay(NamedTuple):
    session: Session
    request: DelayedRequest


class DelayLine:
    """Stands between the sessions and a marketplace's gateway. Requests keep their order.

    They are in the journal, since their sequence numbers are used and no client would resend them.
    """

    def __init__(
        self,
        member: Member,
        inbound: Inbound,
        scheduler: Scheduler,
        journal: Journal,
        everywhere: Sequence[Member],
    ) -> None:
        self._member = member
        self._everywhere = everywhere
        self._inbound = inbound
        self._scheduler = scheduler
        self._journal = journal
        self._key = f"delayed/{member.comp_id}"
        self._queue: deque[_OnItsWay] = deque()
        self._first = self._bytes = 0

    def on_message(self, session: Session, fields: dict[str, str], text: str) -> None:
        if (self._member.latency_ms or self._queue) and fields[Tag.MsgType] in _DELAYED_TYPES:
            self._delay(session, fields, text)
        else:
            self._inbound.on_message(session, fields, text)

    def follow_with_disconnection(self, session: Session) -> None:
        """Cancel on disconnect must reach the orders that are still on their way too."""
        if session.settings.cancel_on_disconnect and self.holds_any_of(session):
            self._delay(session, {}, "")

    def holds_any_of(self, session: Session) -> bool:
        return any(each.session is session for each in self._queue)

    def last_due_us(self, broker: int) -> int:
        """When the last of a broker's requests will arrive, or 0."""
        theirs = (each for each in reversed(self._queue) if each.session.settings.broker == broker)
        return next((each.request.due_us for each in theirs), 0)

    def deliver_all(self) -> None:
        while self._queue:
            self._deliver()

    def recover(self, sessions: Mapping[str, Session]) -> None:
        stored = self._journal.get(self._key)
        stretch = decode_state(stored, Stretch) if stored else Stretch(0, 0)
        self._first = stretch.first
        for number in range(stretch.first, stretch.end):
            stored = self._journal.get(self._slot(number))
            if stored is None:
                raise JournalError("the journal is damaged: a delayed request is missing")
            request = decode_state(stored, DelayedRequest)
            self._set_off(sessions[request.session], request)

    def _delay(self, session: Session, fields: dict[str, str], text: str) -> None:
        scheduler = self._scheduler
        stamps = {each.comp_id: each.market.day.stamp for each in self._everywhere if not each.down}
        if scheduler.clock.speed and not scheduler.loop.depth and not scheduler.loop.behind:
            scheduler.catch_up()
        while len(self._queue) >= _MOST_REQUESTS or self._bytes > _MOST_BYTES:
            self._deliver()
        due_us = scheduler.steady_us + self._member.latency_ms * 1_000
        if self._queue:
            due_us = max(due_us, self._queue[-1].request.due_us)
        rejection, unknown = None, ""
        if isinstance(fields, DialectFields):
            rejection, unknown = fields.rejection and Rejection(*fields.rejection), fields.unknown
        request = DelayedRequest(
            session.name, due_us, dict(fields), text, rejection, unknown, stamps
        )
        self._journal.put(self._slot(self._first + len(self._queue)), encode_state(request))
        self._set_off(session, request)
        self._save_stretch()

    def _set_off(self, session: Session, request: DelayedRequest) -> None:
        self._queue.append(_OnItsWay(session, request))
        self._bytes += len(request.text)
        self._scheduler.call_after(request.due_us - self._scheduler.steady_us, self._deliver_if_due)

    def _deliver_if_due(self) -> None:
        if self._queue and self._queue[0].request.due_us <= self._scheduler.steady_us:
            self._deliver()

    def _deliver(self) -> None:
        session, request = self._queue.popleft()
        self._bytes -= len(request.text)
        self._first = self._first + 1 if self._queue else 0  # so that few slots are ever used
        self._save_stretch()
        if not request.fields:
            self._scheduler.execute(Disconnected(session.name))
            return
        fields = request.fields
        if request.rejection or request.unknown:
            fields = in_dialect = DialectFields(fields)
            in_dialect.rejection, in_dialect.unknown = request.rejection, request.unknown
        self._member.stamps_when_sent = request.stamps
        try:
            self._inbound.on_message(session, fields, request.text)
        finally:
            self._member.stamps_when_sent = None

    def _slot(self, number: int) -> str:
        return f"{self._key}/{number % _MOST_REQUESTS}"

    def _save_stretch(self) -> None:
        stretch = Stretch(self._first, self._first + len(self._queue))
        self._journal.put(self._key, encode_state(stretch))
