"""When a session's `reset_at` next comes round, on the wall clock in Toronto."""

import time
from datetime import time as time_of_day
from datetime import timedelta

from exchange_sim.journal.store import Journal
from exchange_sim.scheduler.calendar import instant, toronto


class DailyReset:
    """The journal keeps the next one, so it counts even if the venue is down at the time."""

    def __init__(self, session: str, at: time_of_day, journal: Journal) -> None:
        self._at = at
        self._journal = journal
        self._key = f"reset_at {session}"
        stored_at, _, due_us = (journal.get(self._key) or b"").decode().partition(" ")
        self._due_us = int(due_us) if stored_at == at.isoformat() else self._plan()

    def take_if_due(self) -> bool:
        if _now_us() < self._due_us:
            return False
        self._due_us = self._plan()
        return True

    def _plan(self) -> int:
        now_us = _now_us()
        today = toronto(now_us).date()
        due_us = instant(today, self._at)
        if due_us <= now_us:
            due_us = instant(today + timedelta(days=1), self._at)
        self._journal.put(self._key, f"{self._at.isoformat()} {due_us}".encode())
        return due_us


def _now_us() -> int:
    return time.time_ns() // 1_000
