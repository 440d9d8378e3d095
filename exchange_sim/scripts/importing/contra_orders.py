"""The other side of a log's fills: orders from a made-up broker."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from exchange_sim.fix import values
from exchange_sim.fix.tags import Tag
from exchange_sim.gateway.order_entry.tickets import read_ticket
from exchange_sim.market.model.commands import Cancel, Enter, SetAwayQuote
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import (
    BUY,
    OPPOSITE,
    Side,
    format_price,
    tick_above,
    tick_below,
    tick_size,
)
from exchange_sim.market.model.ticket import Ticket
from exchange_sim.scripts.importing.conversation import Report
from exchange_sim.scripts.importing.rehearsal import Rehearsal
from exchange_sim.scripts.importing.script_text import Step, named

CONTRA_BROKER = 98
_IOC = {Tag.TimeInForce: values.TimeInForce.IMMEDIATE_OR_CANCEL}
_MIDPOINT = {Tag.Undisplayed: "Y", Tag.PegType: values.PegType.MIDPOINT}


class Contra:
    """The broker that trades with the client, and leaves nothing behind in the book."""

    def __init__(self, name: str, rehearsal: Rehearsal) -> None:
        self.name = name
        self._rehearsal = rehearsal
        self._numbers = count(1)

    def hit(self, order: Order, fills: list[Report]) -> None:
        """Give these fills with one order, starting with this resting one."""
        ticket, price = order.ticket, fills[-1].price
        side, quantity = OPPOSITE[ticket.side], sum(fill.quantity for fill in fills)
        if ticket.peg or _is_off_tick(price):
            with self._mid_at(ticket.symbol, price):
                self._send(ticket.symbol, side, quantity, None, _MIDPOINT | _IOC)
        else:
            self._send(ticket.symbol, side, quantity, price, _IOC)

    @contextmanager
    def waiting_for(self, ticket: Ticket, fills: list[Report]) -> Iterator[None]:
        """Rest the volume that an order is to take as it arrives."""
        side, symbol = OPPOSITE[ticket.side], ticket.symbol
        at_mid = [fill for fill in fills if ticket.peg or _is_off_tick(fill.price)]
        with self._mid_at(symbol, at_mid[0].price if at_mid else None):
            placed = [
                self._send(symbol, side, fill.quantity, None, _MIDPOINT)
                if fill in at_mid
                else self._send(symbol, side, fill.quantity, fill.price, {})
                for fill in fills
            ]
            yield
            self.withdraw(placed)

    def join_call(self, fills: list[tuple[Order, Report]], closing: bool) -> list[str]:
        """Enter the other side of one symbol's call, and a pair of orders that holds its price."""
        (order, first), *_ = fills
        symbol, price = order.ticket.symbol, first.price
        when = values.TimeInForce.AT_THE_CLOSE if closing else values.TimeInForce.AT_THE_OPENING
        terms = {Tag.TimeInForce: when}
        lot = self._rehearsal.market.book(symbol).board_lot
        if closing:  # a LOC in the freeze is pegged to the last sale, which also bounds the close
            self.print_trade(symbol, price)
        net = sum(order.ticket.side * fill.quantity for order, fill in fills)
        placed = [
            self._send(symbol, OPPOSITE[order.ticket.side], fill.quantity, price, terms)
            for order, fill in fills
            if fill.quantity >= lot and (order.ticket.side * net > 0)
        ]
        if not closing and all(order.price != price for order, _ in fills):
            placed += [self._send(symbol, side, lot, price, terms) for side in OPPOSITE]
        return placed

    def print_trade(self, symbol: str, price: int) -> None:
        """Set the last sale with a bypass cross, which meets nobody's order."""
        lot = self._rehearsal.market.book(symbol).board_lot
        self._send(symbol, BUY, lot, price, {Tag.Side: values.Side.CROSS, Tag.Bypass: "Y"})

    def withdraw(self, client_ids: list[str]) -> None:
        for client_id in client_ids:
            order = self._rehearsal.market.find(self.name, client_id)
            if order and order.leaves:
                step = Step(f"{self.name} sends OrderCancelRequest", {"OrigClOrdID": client_id})
                self._rehearsal.write(step, Cancel(self.name, f"{client_id}-cancel", client_id))

    def _send(
        self, symbol: str, side: Side, quantity: int, price: int | None, terms: dict[str, str]
    ) -> str:
        fields = {
            Tag.ClOrdID: f"contra{next(self._numbers)}",
            Tag.Symbol: symbol,
            Tag.Side: values.Side.BUY if side == BUY else values.Side.SELL,
            Tag.OrderQty: str(quantity),
        }
        fields |= terms | ({} if price is None else {Tag.Price: format_price(price)})
        order_type = values.OrdType.MARKET if price is None else values.OrdType.LIMIT
        ticket, rejection = read_ticket(
            fields | {Tag.OrdType: order_type}, self.name, CONTRA_BROKER
        )
        written = dict(named(tag, value, "FIX.4.4") for tag, value in fields.items())
        step = Step(f"{self.name} sends NewOrderSingle", written)
        self._rehearsal.write(step, Enter(ticket, problem=rejection))
        return ticket.client_id

    @contextmanager
    def _mid_at(self, symbol: str, price: int | None) -> Iterator[None]:
        """An away quote around the price, if there is room for one."""
        if price is None or not tick_below(price):
            yield
            return
        self._quote(symbol, tick_below(price), tick_above(price))
        yield
        self._quote(symbol, None, None)

    def _quote(self, symbol: str, bid: int | None, ask: int | None) -> None:
        sides = {"bid": bid, "ask": ask}
        prices = {name: format_price(each) for name, each in sides.items() if each}
        self._rehearsal.write(Step(f"away quote {symbol}", prices), SetAwayQuote(symbol, bid, ask))


def _is_off_tick(price: int) -> bool:
    return bool(price % tick_size(price))
