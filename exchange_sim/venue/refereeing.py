"""Today's violations: it times the referee's sweep windows, and keeps the findings."""

from collections.abc import Sequence
from functools import partial

import structlog
from msgspec.structs import replace

from exchange_sim.journal.format import decode_state, encode_state
from exchange_sim.journal.store import Journal
from exchange_sim.market.marketplaces.member import Member
from exchange_sim.market.marketplaces.referee import Inquiry, Referee
from exchange_sim.market.marketplaces.violations import Violation
from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.venue.marketplace import Marketplace

log = structlog.get_logger()

_KEY = "violations"  # how many slots are in use; each has a key of its own
_LAST_NUMBER_KEY = "violations/last number"
# Beyond either of these, no more are looked into that day.
_MOST_KEPT = 10_000
_MOST_LINES = 1_000_000  # of depth and of orders passed over, in all


class Refereeing:
    """An inquiry stays in its slot of the journal until it is dismissed or the day ends."""

    def __init__(
        self, marketplaces: Sequence[Marketplace], sweep_window_ms: int, journal: Journal
    ) -> None:
        self.referee = Referee([each.member for each in marketplaces], sweep_window_ms * 1_000)
        self._marketplaces = {each.comp_id: each for each in marketplaces}
        self._scheduler = marketplaces[0].scheduler
        self._journal = journal
        self._start_day()
        for each in marketplaces:
            each.scheduler.listeners.insert(0, partial(self._hear, each.member))

    def violations(self) -> list[Violation]:
        listed = (
            each.suspected if each.suspected.final else self.referee.decide(each)
            for each in self._inquiries.values()
            if each.suspected.number
        )
        return sorted(filter(None, listed), key=lambda violation: violation.number)

    def open_windows(self) -> int:
        return sum(not each.suspected.final for each in self._inquiries.values())

    def recover(self) -> None:
        self._slots = decode_state(self._journal.get(_KEY) or b"0", int)
        inquiries: dict[int, Inquiry] = {}
        for slot in range(self._slots):
            if stored := self._journal.get(f"{_KEY}/{slot}"):
                inquiries[slot] = decode_state(stored, Inquiry)
            else:
                self._free_slots.append(slot)
        for slot in sorted(inquiries, key=lambda slot: inquiries[slot].exec_id):
            self._take_up(slot, inquiries[slot])
        if self._slots:
            self._last_number = decode_state(self._journal.get(_LAST_NUMBER_KEY) or b"0", int)

    def _start_day(self) -> None:
        self._inquiries: dict[int, Inquiry] = {}  # by slot
        self._free_slots: list[int] = []
        self._slots = self._lines = 0
        self._last_number = 0
        self._warned = False

    def _hear(self, member: Member, outcome: Outcome) -> None:
        if type(outcome.command) is StartDay and self._slots:
            self._start_day()
            self._journal.put(_KEY, encode_state(0))
            self._journal.put(_LAST_NUMBER_KEY, encode_state(0))
        for inquiry in self.referee.watch(member, outcome):
            self._open(inquiry)

    def _open(self, inquiry: Inquiry) -> None:
        if len(self._inquiries) >= _MOST_KEPT or self._lines > _MOST_LINES:
            if not self._warned:
                log.warning("too many violations: no more are listed today")
            self._warned = True
            return
        if inquiry.suspected.kind != "trade_through":  # the market is locked now, for all to see
            listed = replace(inquiry.suspected, number=self._next_number())
            inquiry = replace(inquiry, suspected=listed)
        if not self._free_slots:
            self._free_slots.append(self._slots)
            self._slots += 1
            self._journal.put(_KEY, encode_state(self._slots))
        slot = self._free_slots.pop()
        self._journal.put(f"{_KEY}/{slot}", encode_state(inquiry))
        self._take_up(slot, inquiry)

    def _next_number(self) -> int:
        """That of a lock which was withdrawn is not given out again."""
        self._last_number += 1
        self._journal.put(_LAST_NUMBER_KEY, encode_state(self._last_number))
        return self._last_number

    def _take_up(self, slot: int, inquiry: Inquiry) -> None:
        self._inquiries[slot] = inquiry
        self._lines += _lines_of(inquiry)
        if not inquiry.suspected.final:
            wait_us = inquiry.due_us - self._scheduler.steady_us
            self._scheduler.call_after(wait_us, partial(self._end_window, slot, inquiry))

    def _end_window(self, slot: int, inquiry: Inquiry) -> None:
        """A leg that was sent in time to a slow marketplace is waited for."""
        last_due_us = max(
            self._marketplaces[comp_id].delay_line.last_due_us(inquiry.suspected.broker)
            for comp_id in {each.marketplace for each in inquiry.passed_over}
        )
        if last_due_us:
            wait_us = last_due_us - self._scheduler.steady_us
            self._scheduler.call_after(wait_us, partial(self._decide, slot, inquiry))
        else:
            self._decide(slot, inquiry)

    def _decide(self, slot: int, inquiry: Inquiry) -> None:
        if self._inquiries.get(slot) is not inquiry:
            return  # its day has ended
        del self._inquiries[slot]
        self._lines -= _lines_of(inquiry)
        violation = self.referee.decide(inquiry)
        if violation is None:
            self._free_slots.append(slot)
            self._journal.put(f"{_KEY}/{slot}", b"")
            return
        number = violation.number or self._next_number()
        violation = replace(violation, number=number, final=True)
        decided = replace(inquiry, suspected=violation, passed_over=[], traded={})
        self._journal.put(f"{_KEY}/{slot}", encode_state(decided))
        self._take_up(slot, decided)
        log.info("violation", kind=violation.kind, explanation=violation.explanation)


def _lines_of(inquiry: Inquiry) -> int:
    return len(inquiry.suspected.depth) + len(inquiry.passed_over)
