"""Today's events, kept so that the venue can say why something happened."""

from collections import defaultdict

from exchange_sim.market.model.commands import StartDay
from exchange_sim.market.model.events import CallResult, CancelRejected, Event, Imbalance, Report
from exchange_sim.market.model.outcome import Outcome

_INDEX_SLICE = 2_000


class History:
    """Recording only appends. The events are sorted by order and symbol when someone asks."""

    def __init__(self) -> None:
        self._start_day()

    def record(self, outcome: Outcome) -> None:
        if type(outcome.command) is StartDay:
            self._start_day()
        self._events += outcome.events

    def index_some(self) -> bool:
        """Bring the look-ups below closer to the present. True once they are up to date."""
        for event in self._events[self._indexed : self._indexed + _INDEX_SLICE]:
            if isinstance(event, Report | CancelRejected):
                self.by_order[event.order_id].append(event)
            elif isinstance(event, CallResult):
                self.calls[event.symbol].append(event)
            elif isinstance(event, Imbalance):
                self.imbalances[event.symbol].append(event)
            self._indexed += 1
        return self._indexed == len(self._events)

    def _start_day(self) -> None:
        self._events: list[Event] = []
        self._indexed = 0
        self.by_order: dict[str, list[Report | CancelRejected]] = defaultdict(list)
        self.calls: dict[str, list[CallResult]] = defaultdict(list)
        self.imbalances: dict[str, list[Imbalance]] = defaultdict(list)
