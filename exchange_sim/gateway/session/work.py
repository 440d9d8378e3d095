"""Long answers, such as a mass cancel's, given a turn at a time so that others need not wait."""

from collections import deque
from collections.abc import Callable, Iterator
from time import perf_counter

import structlog

from exchange_sim.gateway.session.batch import Batch

log = structlog.get_logger()


class Work:
    """One session's unfinished answers, in order. They are finished even if the client goes."""

    def __init__(self, session: str, batch: Batch, must_wait: Callable[[], bool]) -> None:
        self.unfinished: deque[Iterator[None]] = deque()
        self._session = session
        self._batch = batch
        self._must_wait = must_wait
        self._when_finished: list[Callable[[], None]] = []
        self._scheduled = False

    def add(self, steps: Iterator[None]) -> None:
        self.unfinished.append(steps)
        if len(self.unfinished) == 1:
            self._advance(self._batch.end_of_turn_s())
        self.resume()

    def call_when_finished(self, callback: Callable[[], None]) -> None:
        self._when_finished.append(callback)

    def resume(self) -> None:
        loop = self._batch.loop
        if self.unfinished and loop and not self._scheduled and not self._must_wait():
            self._scheduled = True
            loop.call_soon(self._take_turn)

    def _take_turn(self) -> None:
        self._scheduled = False
        if self._batch.failed or not self._batch.loop:
            return
        self._advance(self._batch.begin_turn())
        self._batch.end_turn()
        self.resume()
        while self._when_finished and not self.unfinished:
            self._when_finished.pop()()

    def _advance(self, until_s: float) -> None:
        while self.unfinished:
            try:
                for _ in self.unfinished[0]:
                    if perf_counter() >= until_s:
                        return
            except Exception:
                log.exception("answer failed", session=self._session)
            self.unfinished.popleft()
