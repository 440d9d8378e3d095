"""What must be true of any fair continuous market, judged without the matcher's own code.

It reads only the events and the plain list of resting orders, and works the quotes out itself.
"""

from collections import Counter
from itertools import product

from exchange_sim.market.model import commands as c
from exchange_sim.market.model import events as e
from exchange_sim.market.model.prices import BUY, CENT, DOLLAR, SELL

MINUTE_US = 60_000_000
ODD_LOT_STEPS = ("odd_lot", "odd_lot_dealer")
THRESHOLDS = [(0.5, 300), (1, 50), (5, 30), (10, 20), (30, 15), (float("inf"), 10)]


def within(order, price):
    """Whether the price is no worse than the order's limit."""
    return order.limit is None or order.ticket.side * (order.limit - price) >= 0


def nbbo(book):
    lit = [order for order in book.orders.values() if order.place == "lit" and order.lots]
    bids = [order.price for order in lit if order.ticket.side == BUY] + [book.listing.away_bid]
    asks = [order.price for order in lit if order.ticket.side == SELL] + [book.listing.away_ask]
    return max(filter(None, bids), default=None), min(filter(None, asks), default=None)


def is_plain(ticket):
    """It has asked for nothing that could keep it from a contra at a price that suits both."""
    refusals = (ticket.post_only, ticket.self_trade, ticket.min_interaction, ticket.contra_midpoint)
    return not any(refusals)


class Fairness:
    """A listener. It counts in `seen` the occasions on which its rarer checks had work to do."""

    OCCASIONS = (
        "killed at a threshold", "booked at a threshold", "sweep of plain dark", "provided dark",
        "MinQty unmet", "MinQty met", "odd lot in a locked quote", "small order at the away quote",
    )  # fmt: skip

    def __init__(self, market, seen):
        self.market, self.seen = market, seen
        self.displayed = {}  # by symbol and order: side, price and shares, before this command
        self.sales = {}  # by symbol: today's standing sales, as (time, price, in a call) by trade

    def __call__(self, outcome):
        if isinstance(outcome.command, c.StartDay):
            self.sales.clear()
        filled, open_before, self.sales_in_command = Counter(), {}, 0
        for event in outcome.events:
            if isinstance(event, e.Trade):
                self.trade(event)
            elif isinstance(event, e.Report):
                self.report(event)
                if isinstance(event.news, e.Filled):
                    filled[event.order_id] += event.news.quantity
                    open_before.setdefault(event.order_id, event.leaves + event.news.quantity)
        for order_id, quantity in filled.items():
            ticket = self.market.orders[order_id].ticket
            if 0 < ticket.min_quantity <= open_before[order_id] and not ticket.min_interaction:
                self.seen["MinQty met"] += 1
                assert quantity >= ticket.min_quantity or ticket.self_trade == "decrement"
        for listing in outcome.listings:
            self.book(self.market.books[listing.security.symbol])

    def report(self, report):
        text = getattr(report.news, "text", "")
        if "marketplace threshold" in text:
            self.seen[f"{'booked' if report.leaves else 'killed'} at a threshold"] += 1
        if isinstance(report.news, e.Cancelled | e.Amended | e.Restated):
            for displayed in self.displayed.values():
                displayed.pop(report.order_id, None)

    def trade(self, trade):
        book, sales = self.market.books[trade.symbol], self.sales.setdefault(trade.symbol, {})
        if trade.status == "traded" and trade.session == "continuous":
            orders = [self.market.orders[i] for i in (trade.buy_order, trade.sell_order) if i]
            assert all(within(order, trade.price) for order in orders if order.ticket.peg)
            if orders[0].ticket.cross not in ("basis", "vwap", "nav"):
                assert self.inside_thresholds(book, trade.price)
            if trade.step in ODD_LOT_STEPS:
                away = book.listing.away_bid, book.listing.away_ask
                assert None in away or away[0] < away[1]
            elif trade.step != "cross":
                self.displayed_volume_goes_first(trade, *orders)
                self.each_meets_only_its_audience(book, trade, *orders)
        if trade.sets_last_sale:
            sales[trade.id] = (trade.time_us, trade.price, trade.session == "opening")
            self.sales_in_command += 1
        else:
            sales.pop(trade.id, None)

    def displayed_volume_goes_first(self, trade, buy, sell):
        displayed = self.displayed.get(trade.symbol, {})
        for order_id, (side, price, shares) in displayed.items():
            contra, own = (sell, buy) if side == BUY else (buy, sell)
            if order_id == own.id:
                displayed[order_id] = side, price, shares - trade.quantity
            elif shares > 0 and order_id != contra.id:
                assert side * price <= side * trade.price
                hidden = trade.step in ("reserve", "dark", "dark_broker")
                assert not (hidden and price == trade.price and own is self.passive(trade))

    def each_meets_only_its_audience(self, book, trade, buy, sell):
        if trade.step.startswith("pro_rata"):
            return
        resting = self.passive(trade)
        passive, active = resting.ticket, (sell if resting is buy else buy).ticket
        if passive.contra_midpoint:
            assert active.contra_midpoint
        elif active.contra_midpoint:
            assert active.contra_midpoint == "sweep" and passive.dark
            self.seen["sweep of plain dark"] += 1
        if passive.provide_dark:
            assert active.dark or active.seek_dark
            self.seen["provided dark"] += 1
        assert passive.dark or not (active.provide_dark or active.min_interaction)
        if passive.self_trade == active.self_trade == "no_match":
            assert passive.broker != active.broker
        away = book.listing.away_ask if active.side == BUY else book.listing.away_bid
        if passive.dark and away and active.quantity * trade.price <= 30_000 * DOLLAR:
            assert active.side * trade.price < active.side * away
            self.seen["small order at the away quote"] += 1

    def passive(self, trade):
        """The active side is told first."""
        later = trade.buy_order if trade.buy_exec_id > trade.sell_exec_id else trade.sell_order
        return self.market.orders[later]

    def inside_thresholds(self, book, price):
        if not book.rulebook.thresholds:
            return True
        close, minute_us = book.listing.prior_close, self.market.now_us // MINUTE_US * MINUTE_US
        percent = next(percent for dollars, percent in THRESHOLDS if close < dollars * DOLLAR)
        sales = [sale for _, sale in sorted(self.sales.get(book.symbol, {}).items())]
        began = [close, *(sale for at_us, sale, call in sales if at_us < minute_us or call)][-1]
        # The trades of one sweep are all measured from the sale before it.
        prices = [close, *(sale for _, sale, _ in sales)]
        lasts = prices[-1 - self.sales_in_command :]

        def near(sale):
            return abs(price - sale) * 100 <= sale * percent

        return near(began) and any(map(near, lasts))

    def book(self, book):
        lit = [order for order in book.orders.values() if order.place == "lit" and order.lots]
        self.displayed[book.symbol] = {
            order.id: (order.ticket.side, order.price, order.shown)
            for order in (lit if book.continuous else ())
        }
        if book.continuous:
            self.no_stop_is_overdue(book)
            self.no_odd_lot_could_trade(book)
            self.no_dark_order_could_trade(book)

    def no_stop_is_overdue(self, book):
        for order in book.orders.values():
            if order.place == "stop":
                assert order.ticket.side * (order.ticket.stop_price - book.listing.last_sale) > 0

    def no_odd_lot_could_trade(self, book):
        bid, ask = nbbo(book)
        odd = [
            order
            for order in book.orders.values()
            if order.place == "lit" and order.odd and not (order.lots and order.ticket.display)
        ]
        if bid and ask and bid >= ask:
            self.seen["odd lot in a locked quote"] += bool(odd)
        elif not book.rulebook.thresholds:  # which may have stopped one a minute ago
            for order in odd if not book.rulebook.lit_only else ():
                far = ask if order.ticket.side == BUY else bid
                assert far is None or not within(order, far)
            if all(order.ticket.protection == "directed" for order in book.orders.values()):
                for buy, sell in product(odd, odd):
                    if (buy.ticket.side, sell.ticket.side, buy.odd) == (BUY, SELL, sell.odd):
                        assert buy.price < sell.price

    def no_dark_order_could_trade(self, book):
        """Of the orders that would trade at the mid, only those on one side may be left."""
        bid, ask = nbbo(book)
        if not (bid and ask and bid < ask):
            return
        mid = (bid + ask) // 2
        if book.rulebook.thresholds and not self.thresholds_are_far(book, bid, ask):
            return
        willing = {BUY: [], SELL: []}
        for order in book.orders.values():
            ticket = order.ticket
            at_mid = order.place == "dark" and ticket.peg == "midpoint" and within(order, mid)
            if at_mid and is_plain(ticket):
                willing[ticket.side].append(order)
        for side, orders in willing.items():
            on_offer = sum(contra.lots for contra in willing[-side] if not contra.minimum)
            for order in orders:
                assert on_offer < max(order.minimum, 1)
                self.seen["MinQty unmet"] += bool(on_offer)

    def thresholds_are_far(self, book, bid, ask):
        """No sale today could have put a threshold between the bid and the ask."""
        sales = [sale for _, sale, _ in self.sales.get(book.symbol, {}).values()]
        close = book.listing.prior_close
        return all(abs(price - close) <= 5 * CENT for price in (bid, ask, *sales))
