"""Journal, then send: all that happened since the last commit, and the commit itself."""

import asyncio
import time
from collections.abc import Callable
from typing import Protocol

import structlog

from exchange_sim.fix.framing import timestamp
from exchange_sim.journal.store import Journal, JournalError

log = structlog.get_logger()

# However much or little each message costs, a client has this long before the others have a turn.
TURN_S = 0.008


class Member(Protocol):
    """A session with something to commit."""

    def prepare(self) -> None:
        """Do whatever may still send: the end of a connection, a slice of a resend."""

    def store(self) -> None:
        """Hand messages and sequence numbers to the journal."""

    def release(self) -> None:
        """Write what is now committed."""


class Batch:
    """The sessions that have sent or received since the last commit."""

    def __init__(self, journal: Journal, on_fatal: Callable[[Exception], None]) -> None:
        self.journal = journal
        self.after_flush: Callable[[], None] | None = None
        self.loop: asyncio.AbstractEventLoop | None = None
        self.busy = False  # input is being handled, or a flush is under way: one will follow
        self.failed = False
        self.time_ns = 0
        self.sending_time = ""
        self._on_fatal = on_fatal
        self._members: list[Member] = []
        self._scheduled = False
        self._end_of_turn_s = 0.0

    def end_of_turn_s(self) -> float:
        """When, on `perf_counter`, whoever is at work must give way."""
        return self._end_of_turn_s or time.perf_counter() + TURN_S

    def is_overrun(self, until_s: float) -> bool:
        """A turn may go a little past its end, to finish work that would have to be done again."""
        return time.perf_counter() >= until_s + TURN_S / 2

    def begin_turn(self) -> float:
        """Hold back the flush for one client's turn, and say when that turn ends."""
        self.busy, self._end_of_turn_s = True, time.perf_counter() + TURN_S
        return self._end_of_turn_s

    def end_turn(self) -> None:
        """The client is waiting, so its batch is kept in the quickest way."""
        self.busy, self._end_of_turn_s = False, 0.0
        self._flush(self.journal.keep)

    def join(self, member: Member) -> None:
        """Include `member` in the next flush, and see that there is one."""
        if not self._members:
            self.time_ns = time.time_ns()
            self.sending_time = timestamp(self.time_ns)
            if not self.busy:
                self._flush_soon()
        self._members.append(member)

    def flush(self) -> None:
        self._flush(self.journal.commit)

    def _flush(self, save: Callable[[], None]) -> None:
        if self.busy or self.failed:
            return
        self.busy = True
        try:
            try:
                for member in self._members:
                    member.prepare()
                for member in self._members:
                    member.store()
                save()
            except Exception as error:  # what was not kept must never be acknowledged
                self._fail(error)
                return
            members, self._members = self._members, []
            for member in members:
                member.release()
            try:
                self.journal.commit_if_due()
            except Exception as error:
                self._fail(error)
                return
            if self._members:
                self._flush_soon()
            if self.after_flush:
                self.after_flush()
        finally:
            self.busy = False

    def _fail(self, error: Exception) -> None:
        self.failed = True
        log.error("cannot go on", cause=str(error), exc_info=not isinstance(error, JournalError))
        self._on_fatal(error)

    def _flush_soon(self) -> None:
        if self.loop and not self._scheduled:  # one at a time, or a long resend would hog the loop
            self._scheduled = True
            self.loop.call_soon(self._flush_if_needed)

    def _flush_if_needed(self) -> None:
        self._scheduled = False
        if self._members and self.loop:
            self.flush()
