"""Each order's history: its reports, and the requests for it that were refused."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from struct import Struct
from typing import Any

from exchange_sim.market.model.events import Accepted, CancelRejected, Report

Line = Report | CancelRejected

# The order's number, negative for a sell; the report's id and time; the quantity and price.
_FIGURES = Struct("5q")
_ACCEPTED = Accepted()


class Acknowledgements:
    """Reports that say only that an order is accepted. A resting order has no other.

    Each is kept as its figures, in a fifth of the memory.
    """

    def __init__(self) -> None:
        self._figures = bytearray()  # by rising order number

    def keep(self, report: Report) -> bool:
        """False if it says more than that."""
        if report.news != _ACCEPTED:
            return False
        order_id = report.order_id
        self._figures += _FIGURES.pack(
            int(order_id[1:]) if order_id[0] == "B" else -int(order_id[1:]),
            report.exec_id,
            report.time_us,
            report.quantity,
            report.price or 0,
        )
        return True

    def of(self, order_id: str) -> Report | None:
        if not order_id[1:].isdecimal():
            return None
        places = range(len(self))
        at = bisect_left(places, int(order_id[1:]), key=lambda at: abs(self._figures_at(at)[0]))
        found = self[at] if at in places else None
        return found if found and found.order_id == order_id else None

    def __len__(self) -> int:
        return len(self._figures) // _FIGURES.size

    def __getitem__(self, at: int) -> Report:
        number, exec_id, time_us, quantity, price = self._figures_at(at)
        return Report(
            order_id=f"B{number}" if number > 0 else f"S{-number}",
            exec_id=exec_id,
            time_us=time_us,
            news=_ACCEPTED,
            status="new",
            quantity=quantity,
            filled=0,
            leaves=quantity,
            notional=0,
            price=price or None,
        )

    def _figures_at(self, at: int) -> tuple[int, ...]:
        return _FIGURES.unpack_from(self._figures, at * _FIGURES.size)


class OrderLines(Mapping[str, list[Line]]):
    """By order id. An order keeps its first line and its latest, `most_lines` in all.

    As with a defaultdict of lists, an order with no lines gives an empty one.
    """

    def __init__(self, most_lines: int) -> None:
        self.acknowledgements = Acknowledgements()
        self.left_out: dict[str, int] = {}
        self._most_lines = most_lines
        self._lines: dict[str, list[Line]] = {}

    def add(self, line: Line) -> None:
        order_id = line.order_id
        lines = self._lines.setdefault(order_id, [])
        lines.append(line)
        if len(lines) >= self._most_lines:
            lines = self._lines[order_id] = self[order_id]  # its acknowledgement counts too
            if len(lines) > self._most_lines:
                del lines[1]
                self.left_out[order_id] = self.left_out.get(order_id, 0) + 1

    def __getitem__(self, order_id: str) -> list[Line]:
        lines = self._lines.get(order_id, [])
        if lines and isinstance(lines[0], Report) and isinstance(lines[0].news, Accepted):
            return lines
        if acknowledgement := self.acknowledgements.of(order_id):
            return [acknowledgement, *lines]
        return lines

    def __contains__(self, order_id: object) -> bool:
        return isinstance(order_id, str) and bool(self[order_id])

    def get(self, order_id: str, /, default: Any = None) -> Any:
        return self[order_id] or default

    def __iter__(self) -> Iterator[str]:
        kept = self.acknowledgements
        return iter({kept[at].order_id: None for at in range(len(kept))} | self._lines)

    def __len__(self) -> int:
        return sum(1 for _ in self)
