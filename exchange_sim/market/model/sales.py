"""The sales from which a symbol's marketplace thresholds are measured."""

from msgspec import Struct

MINUTE_US = 60_000_000


class ReferenceSales(Struct, frozen=True, array_like=True, forbid_unknown_fields=True, gc=False):
    """The latest sale on any marketplace, and the last sale as it stood when its minute began."""

    last: int
    time_us: int
    before_minute: int
    elsewhere: bool = False  # the latest was on another marketplace

    def at_start_of_minute(self, now_us: int) -> int:
        same_minute = now_us // MINUTE_US == self.time_us // MINUTE_US
        return self.before_minute if same_minute else self.last
