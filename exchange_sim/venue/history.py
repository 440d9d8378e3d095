"""Today's events, kept so that the venue can say why something happened."""

from collections import defaultdict, deque
from collections.abc import Iterator

from msgspec.structs import replace

from exchange_sim.market.model import events as e
from exchange_sim.market.model.commands import Enter, StartDay
from exchange_sim.market.model.outcome import Outcome
from exchange_sim.venue.order_lines import Line, OrderLines

_INDEX_SLICE = 2_000
_REJECTIONS_KEPT = 1_000
_MOST_UNSORTED = 10_000  # events that a day's limit on orders does not bound


class Imbalances:
    """One symbol's, oldest first. Most repeat the one before, and those are kept as a time."""

    def __init__(self) -> None:
        self._figures: list[e.Imbalance] = []
        self._times_us: list[int] = []

    def append(self, imbalance: e.Imbalance) -> None:
        self._times_us.append(imbalance.time_us)
        if self._figures and replace(self._figures[-1], time_us=imbalance.time_us) == imbalance:
            imbalance = self._figures[-1]
        self._figures.append(imbalance)

    def __len__(self) -> int:
        return len(self._figures)

    def __getitem__(self, index: int) -> e.Imbalance:
        return replace(self._figures[index], time_us=self._times_us[index])

    def __iter__(self) -> Iterator[e.Imbalance]:
        return map(self.__getitem__, range(len(self)))


class History:
    """Recording an order only appends. Events are sorted by order and symbol when someone asks.

    An order keeps its first line and its latest, `most_lines` in all. `left_out` counts the others.
    """

    def __init__(self, most_lines: int = 1_000) -> None:
        self._most_lines = most_lines
        self._start_day()

    def record(self, outcome: Outcome) -> None:
        kind = type(outcome.command)
        if kind is StartDay:
            self._start_day()
        events = outcome.events
        if kind is Enter and len(events) == 1:
            (only,) = events
            if type(only) is e.Report and self.by_order.acknowledgements.keep(only):
                return
        self._unsorted += events
        if kind is not Enter or not outcome.orders:
            self._unbounded += len(events)
            if self._unbounded > _MOST_UNSORTED:
                self._index(2 * len(events) + 100)

    def index_some(self) -> bool:
        """Bring the look-ups below closer to the present. True once they are up to date."""
        return self._index(_INDEX_SLICE)

    def _index(self, most: int) -> bool:
        for _ in range(min(most, len(self._unsorted))):
            event = self._unsorted.popleft()
            if isinstance(event, Line):
                self._add_line(event)
            elif isinstance(event, e.CallResult):
                self.calls[event.symbol].append(event)
            elif isinstance(event, e.Imbalance):
                self.imbalances[event.symbol].append(event)
        if not self._unsorted:
            self._unbounded = 0
        return not self._unsorted

    def _add_line(self, event: Line) -> None:
        if isinstance(event, e.CancelRejected):
            self.rejections.append(event)
        elif isinstance(event.news, e.Rejected):
            if event.news.status_request is not None:
                return  # an answer about an order that does not exist
            self.rejections.append(event)
        if event.order_id:
            self.by_order.add(event)

    def _start_day(self) -> None:
        self._unsorted: deque[e.Event] = deque()
        self._unbounded = 0
        self.by_order = OrderLines(self._most_lines)
        self.left_out = self.by_order.left_out
        self.rejections: deque[Line] = deque(maxlen=_REJECTIONS_KEPT)
        self.calls: dict[str, list[e.CallResult]] = defaultdict(list)
        self.imbalances: dict[str, Imbalances] = defaultdict(Imbalances)
