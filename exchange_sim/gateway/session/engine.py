"""Follows a client's sequence numbers, with QuickFIX's help and by FIX's own session rules.

QuickFIX lets some messages from beyond a gap move the expected number, and does not always ask for
the gap. So it is shown an early message only once its turn has come, or with its count put right
afterwards. It is spared an order that it would plainly accept: see `layouts`.
"""

from collections.abc import Container
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from time import time

from exchange_sim.fix.dictionary import SESSION_TYPES
from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, timestamp, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session import quickfix_session
from exchange_sim.gateway.session.gap import EARLY_BYTES, Gap
from exchange_sim.gateway.session.quickfix_session import MAX_CLOCK_SKEW_S, QuickfixSession
from exchange_sim.gateway.session.reader import Incoming, Reader, is_fresh_request
from exchange_sim.gateway.session.reply import Reply

__all__ = ["EARLY_BYTES", "MAX_CLOCK_SKEW_S", "Engine", "Event", "SequenceError"]

# An application message that is now in sequence, or a message for the client.
Event = Incoming | Reply

_SKEW_S = MAX_CLOCK_SKEW_S - 10
_address_of = itemgetter(Tag.BeginString, Tag.SenderCompID, Tag.TargetCompID)


class SequenceError(Exception):
    """The client's numbering cannot be followed any further."""


class Engine:
    """Takes a client's messages, and says which to act on and what to answer."""

    next_in = 1

    def __init__(self, fix_version: str, venue: str, client: str, reader: Reader) -> None:
        self._address = {
            Tag.BeginString: fix_version,
            Tag.SenderCompID: client,
            Tag.TargetCompID: venue,
        }
        self._address_values = _address_of(self._address)
        self._quickfix = QuickfixSession(fix_version, venue, client, reader.dictionary)
        self.gap = Gap()
        self._distrusts_client = False  # we have sent a Logout over something that it did
        self._heard_without_quickfix = False  # since the last tick

    @property
    def logged_on(self) -> bool:
        return self._quickfix.logged_on

    @property
    def ended(self) -> bool:
        """Whether QuickFIX has given up the connection."""
        return self._quickfix.ended

    @property
    def holds_early(self) -> bool:
        return bool(self.gap.held)

    def take_due(self) -> Incoming | None:
        return self.gap.take(self.next_in) if self.next_in in self.gap.held else None

    def set_numbers(self, next_in: int, next_out: int) -> None:
        if next_in < self.next_in:
            self.gap = Gap()
        self._quickfix.number_from(next_out)
        self.expect(next_in)

    def expect(self, number: int) -> None:
        if self.gap.held and number != self.next_in:
            number = self.gap.advance(self.next_in, number)
        self.next_in = number
        self._quickfix.expect(number)

    def feed_run(self, messages: list[Incoming]) -> tuple[int, list[Event] | None]:
        """The short way for orders, cancels and amendments that are simply next.

        Gives how many of the first ones were accepted with nothing to answer. If the one after
        them was fed too, its events come with that.
        """
        if self.gap.held or self._distrusts_client:
            return 0, None
        earliest, latest = _plainly_on_time(int(time()))
        for count, message in enumerate(messages):
            fields, layout = message.fields, message.layout
            if fields.get(Tag.MsgSeqNum) != str(self.next_in):
                return count, None
            if (
                layout
                and layout.is_accepted
                and _address_of(fields) == self._address_values
                and earliest <= fields[Tag.SendingTime] <= latest
            ):
                self._heard_without_quickfix = True
            elif not is_fresh_request(fields):
                return count, None
            elif (events := self._show_request(message)) is not None:
                return count, events
            self.next_in += 1
        return len(messages), None

    def feed(self, message: Incoming) -> list[Event]:
        """Raises SequenceError."""
        self._quickfix.expect(self.next_in)  # it has not seen all of a run
        fields = message.fields
        msg_type, number = fields[Tag.MsgType], whole_number(fields.get(Tag.MsgSeqNum))
        if self._distrusts_client and msg_type != MsgType.Logout:
            return []  # not counted either, so it is asked for after the next logon
        if number is None or number > MAX_SEQUENCE_NUMBER:
            return self._feed_unnumbered(message)
        if msg_type == MsgType.Logon:
            return self._feed_logon(message, number)
        if msg_type == MsgType.SequenceReset and self._sets_the_number(fields, number):
            return self._feed_sequence_reset(message, number)
        if number > self.next_in:
            return self._feed_early(message, number)
        if number < self.next_in:
            return self._feed_uncounted(message)
        if fields.get(Tag.PossDupFlag) == "Y" and (events := self._check_duplicate(message)):
            return events
        return self._feed_counted(message)

    def note_garbled(self) -> None:
        self.gap.note_garbled()

    def tick(self) -> list[Event]:
        """Let QuickFIX test a quiet client, or give it up."""
        if self._heard_without_quickfix:
            self._heard_without_quickfix = False
            self._quickfix.note_sign_of_life(self.next_in)
        self._quickfix.tick()
        events: list[Event] = [*self._quickfix.take_replies()]
        if not self._distrusts_client and self.gap.is_stalled(self.next_in):
            events.append(self._resend_request())
        return events

    def logout(self, text: str) -> list[Event]:
        self._quickfix.logout(text)
        return [*self._quickfix.take_replies()]

    def disconnect(self) -> None:
        """Forget all about the connection but its sequence numbers."""
        self._quickfix.disconnect()
        self.gap = Gap()
        self._distrusts_client = self._heard_without_quickfix = False

    def _show_request(self, message: Incoming) -> list[Event] | None:
        """None if it is accepted with nothing to answer. It is then the caller's to count."""
        quickfix = self._quickfix
        quickfix.expect(self.next_in)
        is_accepted = quickfix.accepts(message.for_engine)
        if not is_accepted or quickfix.notes.replies or quickfix.ended:
            self.expect(quickfix.expected)
            return [message, *self._replies()] if is_accepted else self._replies()
        if message.layout:
            message.layout.is_accepted = True
        return None

    def _sets_the_number(self, fields: dict[str, str], number: int) -> bool:
        """A reset counts whatever its own number. A gap fill counts in its place."""
        if fields.get(Tag.GapFillFlag) != "Y" or number == self.next_in:
            return True
        # The client cannot know that we had the start of this stretch already.
        reaches_on = number < self.next_in < (whole_number(fields.get(Tag.NewSeqNo)) or 0)
        return reaches_on and self.gap.covered(number) and fields.get(Tag.PossDupFlag) == "Y"

    def _feed_sequence_reset(self, message: Incoming, number: int) -> list[Event]:
        if message.fields.get(Tag.GapFillFlag) == "Y":
            self._quickfix.expect(number)
        events = self._show(message)
        expected = self._quickfix.expected
        if expected > MAX_SEQUENCE_NUMBER:
            self.expect(self.next_in)
            raise SequenceError(f"NewSeqNo must be from 1 to {MAX_SEQUENCE_NUMBER}")
        self.expect(max(expected, self.next_in))
        return events

    def _feed_logon(self, message: Incoming, number: int) -> list[Event]:
        fields = message.fields
        if self.logged_on and fields.get(Tag.ResetSeqNumFlag) != "Y":
            return self._feed_uncounted(message)  # a second Logon ends the connection
        is_early = number > self.next_in and fields.get(Tag.ResetSeqNumFlag) != "Y"
        if is_early:
            self._quickfix.expect(number)
            events = self._feed_uncounted(message)
        else:
            events = self._feed_counted(message)
        if not self.logged_on:
            return events
        if is_early:
            self.gap.hold(number, None)
        if Tag.NextExpectedMsgSeqNum in fields:
            # Ours takes the place of a ResendRequest. One follows if the client ignores it.
            return [self._with_next_expected(event) for event in events]
        if is_early and self.gap.must_ask(self.next_in, number, is_resent=False):
            events.append(self._resend_request())
        return events

    def _feed_early(self, message: Incoming, number: int) -> list[Event]:
        fields, events = message.fields, []
        msg_type = fields[Tag.MsgType]
        if msg_type == MsgType.Logout or not self._address.items() <= fields.items():
            return self._feed_uncounted(message)  # the gap is asked for after the next logon
        if msg_type == MsgType.ResendRequest:  # served first, or each side would wait for the other
            events = self._feed_uncounted(message)
            if self._distrusts_client:
                return events
        self.gap.hold(number, None if msg_type == MsgType.ResendRequest else message)
        if self.gap.must_ask(self.next_in, number, is_resent=fields.get(Tag.PossDupFlag) == "Y"):
            events.append(self._resend_request())
        return events

    def _feed_unnumbered(self, message: Incoming) -> list[Event]:
        events = self._feed_uncounted(message)
        is_refused = reply_among(events, (MsgType.Reject, MsgType.Logout)) or self.ended
        if not is_refused and Tag.MsgSeqNum in message.fields:
            raise SequenceError(f"MsgSeqNum must be from 1 to {MAX_SEQUENCE_NUMBER}")
        return events

    def _check_duplicate(self, message: Incoming) -> list[Event]:
        """QuickFIX checks OrigSendingTime(122) only if the number is too low, so make it so."""
        if message.fields[Tag.MsgType] in (MsgType.Logout, MsgType.ResendRequest):
            return []  # it would act on these whatever their number
        self._quickfix.expect(self.next_in + 1)
        events = self._show(message)
        is_rejected = reply_among(events, (MsgType.Reject, MsgType.Logout))
        self.expect(self.next_in + 1 if is_rejected else self.next_in)
        return events if is_rejected else []

    def _feed_counted(self, message: Incoming) -> list[Event]:
        events = self._show(message)
        self.expect(self._quickfix.expected)
        return events

    def _feed_uncounted(self, message: Incoming) -> list[Event]:
        events = self._show(message)
        self.expect(self.next_in)
        return events

    def _show(self, message: Incoming) -> list[Event]:
        is_accepted = self._quickfix.accepts(message.for_engine)
        events = self._replies()
        if is_accepted and message.fields[Tag.MsgType] not in SESSION_TYPES:
            events.insert(0, message)
        return events

    def _replies(self) -> list[Event]:
        events: list[Event] = [*self._quickfix.take_replies()]
        if reply_among(events, (MsgType.Logout,)):
            self._distrusts_client = True
        return events

    def _resend_request(self) -> Reply:
        return Reply.of(MsgType.ResendRequest, {Tag.BeginSeqNo: self.next_in, Tag.EndSeqNo: 0})

    def _with_next_expected(self, event: Event) -> Event:
        if isinstance(event, Reply) and event.msg_type == MsgType.Logon:
            return event.with_fields({Tag.NextExpectedMsgSeqNum: str(self.next_in)})
        return event


@lru_cache(maxsize=1)
def _plainly_on_time(now_s: int) -> tuple[str, str]:
    """The first and last SendingTime(52) that are well within the skew that QuickFIX allows.

    Timestamps compare as text only within a day, so around midnight in UTC there are none.
    """
    earliest, latest = (timestamp((now_s + skew_s) * 10**9) for skew_s in (-_SKEW_S, _SKEW_S))
    is_one_day = earliest.partition("-")[0] == latest.partition("-")[0]
    return (earliest, latest) if is_one_day else ("", "")


def why_invalid(message: Incoming, dictionary: Path) -> str | None:
    return quickfix_session.why_invalid(message.for_engine, dictionary)


def reply_among(events: list[Event], msg_types: Container[str]) -> Reply | None:
    replies = (event for event in events if isinstance(event, Reply))
    return next((reply for reply in replies if reply.msg_type in msg_types), None)
