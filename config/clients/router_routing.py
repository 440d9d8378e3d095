"""The example's smart router: it reads each marketplace's depth, and works parent orders.

It sends IOC children for every protected level that it needs, all at once. When all have answered,
it routes what missed, and rests what cannot trade on the listing exchange.
"""

import threading
import traceback
from concurrent.futures import Future
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from itertools import count
from queue import SimpleQueue

BID, OFFER = "0", "1"  # MDEntryType(269)
DELETE = "2"  # MDUpdateAction(279)
BOARD_LOT = 100


@dataclass
class Child:
    marketplace: str
    order: object  # the router_orders.Order that its session keeps up to date


@dataclass
class Parent:
    terms: dict
    children: list = field(default_factory=list)
    ended: bool = False  # by a cancel, or because the venue would not keep a child

    @property
    def filled(self):
        return sum(child.order.filled for child in self.children)

    @property
    def open(self):
        return sum(child.order.open for child in self.children)

    @property
    def state(self):
        ended = "filled" if self.filled >= self.terms["quantity"] else "cancelled"
        return {"status": "open" if self.open else ended, "filled": self.filled, "open": self.open}


class SmartRouter:
    """Stands in front of one Router for each session. All that it decides is on its own thread."""

    def __init__(self, home, router_for):
        self.home, self.router_for = home, router_for
        self.routers = {}  # by SenderCompID and TargetCompID
        self.marketplaces = {}  # each one's router, the listing exchange first
        self.protected = set()
        # By marketplace and symbol: sizes by entry type and price, or None until the snapshot.
        self.books = {}
        self.parents = {}
        self.numbers = count(1)
        self.work = SimpleQueue()
        self.adopt(home)
        threading.Thread(target=self.run, daemon=True).start()

    def obey(self, intent):
        action = intent["action"]
        if action == "logon":
            ids = (intent["sender_comp_id"], intent["target_comp_id"])
            is_home = ids[1] == self.home.session_id.getTargetCompID().getValue()
            return (self.home if is_home else self.router(*ids)).obey(intent)
        if action in ("subscribe", "route") or intent.get("order") in self.parents:
            done = Future()
            self.work.put((partial(getattr(self, f"do_{action}"), intent), done))
            return done.result()
        return self.home.obey(intent)

    def router(self, comp_id, target):
        return self.routers.get((comp_id, target)) or self.adopt(self.router_for(comp_id, target))

    def adopt(self, router):
        ids = router.session_id
        self.routers[ids.getSenderCompID().getValue(), ids.getTargetCompID().getValue()] = router
        router.listeners.append(
            lambda pairs: self.work.put((partial(self.on_message, router, pairs), None))
        )
        return router

    def run(self):
        while True:
            task, done = self.work.get()
            try:
                result = task()
                for parent in self.parents.values():
                    self.route(parent)
            except Exception as error:
                traceback.print_exc()
                if done:
                    done.set_exception(error)
            else:
                if done:
                    done.set_result(result)

    # What the instructions ask.

    def do_subscribe(self, intent):
        symbol = intent["symbol"]
        for each in intent["marketplaces"]:
            name = each["marketplace"]
            router = self.router(each["sender_comp_id"], each["target_comp_id"])
            self.marketplaces[name] = router
            if each["protected"]:
                self.protected.add(name)
            if (name, symbol) not in self.books:
                self.books[name, symbol] = None
                request = {262: f"MD{next(self.numbers)}", 263: 1, 264: 0, 265: 1}
                router.send("V", request | {267: [{269: BID}, {269: OFFER}], 146: [{55: symbol}]})

    def do_route(self, intent):
        self.parents[intent["order"]] = Parent(intent)

    def do_cancel(self, intent):
        parent = self.parents[intent["order"]]
        parent.ended = True
        for child in parent.children:
            if child.order.open:
                cancel = {"action": "cancel", "order": child.order.terms["order"]}
                self.marketplaces[child.marketplace].obey(cancel)

    def do_report(self, intent):
        return self.parents[intent["order"]].state

    # What the marketplaces send.

    def on_message(self, router, pairs):
        name = next((name for name, each in self.marketplaces.items() if each is router), None)
        if name and pairs is None:
            self.on_marketplace_lost(name)
        elif name and dict(pairs)[35] == "W":
            book = self.books[name, dict(pairs)[55]] = {}
            for entry in entries(pairs, first_tag=269):
                book[entry[269], Decimal(entry[270])] = int(entry[271])
        elif name and dict(pairs)[35] == "X":
            for entry in entries(pairs, first_tag=279):
                self.on_update(self.books[name, entry[55]], entry)

    def on_update(self, book, entry):
        book[entry[269], Decimal(entry[270])] = 0 if entry[279] == DELETE else int(entry[271])

    def on_marketplace_lost(self, name):
        """Its quotes are no longer protected, and its subscriptions have ended."""
        self.books = {key: book for key, book in self.books.items() if name not in key}

    # Choosing the children.

    def route(self, parent):
        terms, symbol = parent.terms, parent.terms["symbol"]
        for child in parent.children:
            rested = child.order.terms.get("duration") != "ioc"
            parent.ended |= child.order.rejected or (rested and not child.order.open)
        waiting = parent.open or None in self.books.values() or symbol in self.home.halted
        if parent.ended or waiting or not (remainder := self.remainder(parent)):
            return
        listing_exchange = next(iter(self.marketplaces))
        if terms.get("duration") == "close":
            self.send_child(parent, listing_exchange, remainder, duration="close")
        elif takes := self.sweep(terms, remainder):
            for name, (quantity, price) in takes.items():
                self.send_child(parent, name, quantity, price=price, duration="ioc")
        else:
            first, *others = terms.get("post_on") or [listing_exchange]
            share = remainder // (len(others) + 1) // BOARD_LOT * BOARD_LOT
            shares = {first: remainder - share * len(others)} | dict.fromkeys(others, share)
            for name, quantity in shares.items():  # repriced, if a quote has just moved into it
                self.send_child(parent, name, quantity, price=terms["price"], protection="reprice")

    def remainder(self, parent):
        return parent.terms["quantity"] - parent.filled

    def sweep(self, terms, quantity):
        """How much to take on each marketplace, and down to what price."""
        sign, kind = (1, OFFER) if terms["side"] == "buy" else (-1, BID)
        levels = self.levels(terms["symbol"], kind)
        takes = {}
        for price, name, book in sorted(levels, key=lambda level: sign * level[0]):
            size = min(book[kind, price], quantity)
            if size and sign * price <= sign * Decimal(terms["price"]):
                book[kind, price] -= size  # the update may come after the fill
                quantity -= size
                so_far, _ = takes.get(name, (0, None))
                takes[name] = (so_far + size, price)
        return takes

    def levels(self, symbol, kind):
        return [
            (price, name, book)
            for (name, book_symbol), book in self.books.items()
            if book_symbol == symbol and name in self.protected
            for (entry_type, price), size in book.items()
            if entry_type == kind and size
        ]

    def send_child(self, parent, marketplace, quantity, **more):
        router, name = (
            self.marketplaces[marketplace],
            f"{parent.terms['order']}.{next(self.numbers)}",
        )
        terms = {
            "side": parent.terms["side"],
            "symbol": parent.terms["symbol"],
            "quantity": quantity,
        }
        router.obey({"action": "new", "order": name, **terms, **more})
        parent.children.append(Child(marketplace, router.orders[name]))


def entries(pairs, first_tag):
    """The entries of a message's one repeating group."""
    found = []
    for tag, value in pairs:
        if tag == first_tag:
            found.append({})
        if found:
            found[-1][tag] = value
    return found
