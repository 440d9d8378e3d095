"""Messages that arrived beyond a gap in the client's numbers, and when to ask for the gap."""

import time

from exchange_sim.gateway.session.reader import Incoming

# Past this, early messages are dropped. Our ResendRequest is open-ended, so they come again.
EARLY_BYTES = 1 << 20
_PLACEHOLDER_BYTES = 64
_PATIENCE_S = 2.0


class Gap:
    """One connection's recovery. Nothing that is held here moves the expected number."""

    def __init__(self) -> None:
        # None stands for a Logon or a ResendRequest, which was answered when it arrived.
        self.held: dict[int, Incoming | None] = {}
        self._held_bytes = 0
        self._numbers = range(0)  # from the first that was held to the highest
        self._asked_from = 0
        self._asked_until = 0  # our request is answered once this number is expected
        self._asked_twice_from = 0
        self._changed_s = 0.0

    def hold(self, number: int, message: Incoming | None) -> None:
        first, end = (self._numbers.start, self._numbers.stop) if self.held else (number, 0)
        self._numbers = range(min(first, number), max(end, number + 1))
        if not self.held:
            self._changed_s = time.monotonic()
        if number not in self.held and self._held_bytes <= EARLY_BYTES:
            self.held[number] = message
            self._held_bytes += _size_bytes(message)

    def take(self, number: int) -> Incoming | None:
        message = self.held.pop(number)
        self._held_bytes -= _size_bytes(message)
        return message

    def advance(self, was_expected: int, expected: int) -> int:
        """Forget what the client has skipped, pass what was answered, and say what is next."""
        self._changed_s = time.monotonic()
        skipped = range(was_expected, expected)
        for number in skipped if len(skipped) < len(self.held) else list(self.held):
            if number < expected and number in self.held:
                self.take(number)
        while expected in self.held and self.held[expected] is None:
            self.take(expected)
            expected += 1
        return expected

    def covered(self, number: int) -> bool:
        """Whether `number` was in the latest stretch of early messages."""
        return number in self._numbers

    def must_ask(self, expected: int, number: int, *, is_resent: bool) -> bool:
        """Whether early message `number` calls for a ResendRequest. If so, one is taken as sent."""
        # A resent message that is itself early shows that part of the answer was lost.
        answer_has_a_gap = is_resent and self._asked_twice_from != expected
        if expected < self._asked_until and not answer_has_a_gap:
            return False
        if is_resent:
            self._asked_twice_from = expected
        self._asked_from, self._asked_until = expected, max(self._asked_until, number)
        return True

    def note_garbled(self) -> None:
        """It may have been the answer to our request."""
        self._asked_from, self._changed_s = 0, time.monotonic()

    def is_stalled(self, expected: int) -> bool:
        """Whether messages wait for one that will not come unasked. If so, it is taken as asked.

        A request that the client has simply ignored is not repeated.
        """
        if not self.held or expected in self.held or expected == self._asked_from:
            return False
        if time.monotonic() - self._changed_s <= _PATIENCE_S:
            return False
        self._asked_until = 0
        return self.must_ask(expected, min(self.held), is_resent=False)


def _size_bytes(message: Incoming | None) -> int:
    return len(message.raw) if message else _PLACEHOLDER_BYTES
