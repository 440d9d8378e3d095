"""One symbol's books: where each open order is kept. The rules are in the modules that use it."""

from decimal import Decimal

from exchange_sim.deprecated import renamed_attribute
from exchange_sim.market.book.conditionals import Waiting
from exchange_sim.market.book.dark import DarkSide
from exchange_sim.market.book.ladder import Ladder
from exchange_sim.market.book.market_orders import MarketVolume
from exchange_sim.market.book.odd_lot_book import OddLots
from exchange_sim.market.book.pegs import DarkQuotes
from exchange_sim.market.book.state import MarketState, OrderLimits
from exchange_sim.market.book.stop_book import Stops
from exchange_sim.market.model.commands import ReleaseHeld
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.listing import Listing
from exchange_sim.market.model.orders import Order, Place, queue_broker
from exchange_sim.market.model.prices import BUY, DOLLAR, SELL, SIDES, Side, less_aggressive
from exchange_sim.market.model.quote import Quote
from exchange_sim.market.model.symbols import is_debenture, usual_currency
from exchange_sim.market.model.ticket import Ticket


class Book:
    """One symbol's resting orders and today's trades."""

    ledger = renamed_attribute("market_state")

    def __init__(self, listing: Listing, state: MarketState) -> None:
        self.listing = listing
        self.market_state = state
        self.rulebook = state.rulebook
        self.symbol = listing.security.symbol
        self.board_lot = listing.board_lot
        self.lit = {side: Ladder(side) for side in SIDES}
        self.dark = {side: DarkSide(side) for side in SIDES}
        self.odd_lots = {side: OddLots() for side in SIDES}
        self.stops = Stops()
        self.orders: dict[str, Order] = {}  # every resting order
        self.unpriced: dict[str, Order] = {}
        self.market_volume = MarketVolume()  # of `unpriced`
        self.moc: dict[str, Order] = {}
        self.conditionals: dict[str, Order] = {}
        self.firm_ups: dict[str, Order] = {}
        self.delayed: dict[str, Order] = {}  # CMO+ orders on their way to `dark`
        self.opted_in: dict[str, Order] = {}  # dark orders, which are also in `dark`
        self.waiting = Waiting()  # of `conditionals` and `opted_in`
        self.trades: dict[int, Trade] = {}
        self.quote_followers = 0  # dark orders and odd lots, which a new quote can make trade
        # The exchange's quote and the NBBO as last acted on. None while nothing was following.
        self.settled_quotes: tuple[Quote, Quote] | None = None
        self.lapsed: list[Order] = []  # resting dark orders whose minimum has just lapsed
        # The best prices on the other protected marketplaces, which whoever links them keeps up.
        self.elsewhere_bid: int | None = None
        self.elsewhere_ask: int | None = None
        self._plain: dict[Place, dict[str, Order]] = {
            "unpriced": self.unpriced,
            "moc": self.moc,
            "conditional": self.conditionals,
            "firm_up": self.firm_ups,
            "delayed": self.delayed,
        }

    @property
    def trading(self) -> bool:
        """Whether an incoming order is matched, rather than kept for a call."""
        listing = self.listing
        return listing.halt is None and listing.stage in ("continuous", "extended")

    @property
    def continuous(self) -> bool:
        return self.listing.stage == "continuous" and self.listing.halt is None

    @property
    def limits(self) -> OrderLimits:
        return self.market_state.limits

    @property
    def has_dealer(self) -> bool:
        """Whether an odd lot dealer serves the symbol."""
        return not (self.rulebook.lit_only or is_debenture(self.symbol))

    @property
    def currency(self) -> str:
        return self.listing.security.currency or usual_currency(self.symbol)

    @property
    def pme_percent(self) -> Decimal:
        own = self.listing.security.pme_percent
        return self.rulebook.pme_percent if own is None else own

    @property
    def cpa_percent(self) -> Decimal:
        own = self.listing.security.cpa_percent
        return self.rulebook.cpa_percent if own is None else own

    def quote(self) -> Quote:
        """The exchange's own bid and ask: displayed board lots only (A1.01)."""
        bid, ask = self.lit[BUY].best, self.lit[SELL].best
        return Quote(bid.price if bid else None, ask.price if ask else None)

    def away_against(self, side: Side) -> int | None:
        """The away price that an order on this side would meet. The extended session has none."""
        listing = self.listing
        if listing.stage == "extended":
            return None
        if side == BUY:
            set_by_tester, elsewhere = listing.away_ask, self.elsewhere_ask
        else:
            set_by_tester, elsewhere = listing.away_bid, self.elsewhere_bid
        return (
            set_by_tester if elsewhere is None else less_aggressive(side, elsewhere, set_by_tester)
        )

    def nbbo(self) -> Quote:
        listing = self.listing
        bid = ask = None
        if listing.away_bid or listing.away_ask or self.elsewhere_bid or self.elsewhere_ask:
            bid, ask = self.away_against(SELL), self.away_against(BUY)
        best_bid, best_ask = self.lit[BUY].best, self.lit[SELL].best
        if best_bid and (bid is None or best_bid.price > bid):
            bid = best_bid.price
        if best_ask and (ask is None or best_ask.price < ask):
            ask = best_ask.price
        return Quote(bid, ask)

    def dark_quotes(self) -> DarkQuotes:
        return DarkQuotes(self.nbbo(), self.quote(), self.continuous)

    def working_price(self, order: Order) -> int | None:
        """Where a dark order would rest now. None while it is idle."""
        return self.dark[order.ticket.side].working_price(order, self.dark_quotes())

    def is_large(self, quantity: int, price: int) -> bool:
        rules, value = self.rulebook, quantity * price
        if value > rules.large_dollars_any_size * DOLLAR:
            return True
        return (
            quantity > rules.large_board_lots * self.board_lot
            and value > rules.large_dollars * DOLLAR
        )

    def rest(self, order: Order, place: Place) -> None:
        """Book an order behind all that are there."""
        order.stamp = order.booked = self.market_state.next_stamp()
        order.shown = order.full_display if place == "lit" else 0
        self.market_state.changed[order.id] = order
        self.add(order, place)

    def add(self, order: Order, place: Place) -> None:
        """Put an order at the back of its queues, with the stamp that it has."""
        order.place = place
        self.orders[order.id] = order
        if place == "lit":
            if order.lots:
                self.queue_lots(order)
            if order.odd:
                self._queue_odd(order)
        elif place == "dark":
            self.dark[order.ticket.side].add(order)
            self._follow_quote()
            if order.ticket.conditional:
                self.opted_in[order.id] = order
                self.waiting.add(order)
        elif place == "stop":
            self.stops.add(order)
        else:
            self._plain[place][order.id] = order
            if place == "conditional":
                self.waiting.add(order)
            elif place == "unpriced":
                self.market_volume.add(order, order.lots)
            elif place == "delayed":
                self.market_state.timers[order.rests_until_us, order.id] = ReleaseHeld(order.id)

    def remove(self, order: Order) -> None:
        place, order.place = order.place, None
        if place is None:
            return
        del self.orders[order.id]
        if place == "lit":
            if order.lots:
                self.unqueue_lots(order)
            if order.odd:
                self._unqueue_odd(order)
            order.shown = 0
        elif place == "dark":
            self.dark[order.ticket.side].remove(order)
            self.quote_followers -= 1
            if self.opted_in.pop(order.id, None):
                self.waiting.remove(order)
        elif place == "stop":
            self.stops.remove(order)
        else:
            del self._plain[place][order.id]
            if place == "conditional":
                self.waiting.remove(order)
            elif place == "unpriced":
                self.market_volume.remove(order)
            elif place == "delayed":
                self.market_state.timers.pop((order.rests_until_us, order.id), None)

    def change_ticket(self, order: Order, ticket: Ticket) -> None:
        """Give a resting order other terms, keeping its time."""
        if order.place == "dark":  # its minimum decides which ladder it is on
            self.dark[ticket.side].remove(order)
            order.ticket = ticket
            self.dark[ticket.side].add(order)
        else:
            order.ticket = ticket

    def resize(self, order: Order, lots: int, shown: int, odd: int) -> None:
        """Change an order's open volume, keeping its place. With none left it leaves the book."""
        if not lots and not odd:
            self.remove(order)
        elif order.place == "dark":
            self.dark[order.ticket.side].resize(order, lots)
            if order.ticket.conditional:
                self.waiting.resize(order, lots)
        elif order.place == "lit":
            assert order.price is not None
            if lots:
                self.lit[order.ticket.side].resize(order, order.price, lots, shown)
            elif order.lots:
                self.unqueue_lots(order)
            order.shown = shown
            if odd or order.odd:
                self._resize_odd(order, lots, odd)
        elif order.place == "conditional":
            self.waiting.resize(order, lots)
        elif order.place == "unpriced":
            self.market_volume.remove(order)
            self.market_volume.add(order, lots)
        order.lots, order.odd = lots, odd

    def queue_lots(self, order: Order) -> None:
        ticket = order.ticket
        assert order.price is not None
        rank = ticket.long_life or order.price_setter
        self.lit[ticket.side].add(order, order.price, queue_broker(ticket), rank)

    def unqueue_lots(self, order: Order) -> None:
        ticket = order.ticket
        assert order.price is not None
        rank = ticket.long_life or order.price_setter
        self.lit[ticket.side].remove(order, order.price, queue_broker(ticket), rank)

    def _follow_quote(self) -> None:
        if not self.quote_followers:
            self.settled_quotes = None
        self.quote_followers += 1

    def _resize_odd(self, order: Order, lots: int, odd: int) -> None:
        was_idle = order.odd and order.id not in self.odd_lots[order.ticket.side].ids
        self._unqueue_odd(order)
        order.lots, order.odd = lots, odd
        if odd:
            self._queue_odd(order)
            if was_idle and order.odd_is_active:
                self.settled_quotes = None  # so that it has its turn

    def _queue_odd(self, order: Order) -> None:
        if order.odd_is_active:
            self.odd_lots[order.ticket.side].add(order)
            self._follow_quote()

    def _unqueue_odd(self, order: Order) -> None:
        odd_lots = self.odd_lots[order.ticket.side]
        if order.id in odd_lots.ids:
            odd_lots.remove(order)
            self.quote_followers -= 1
