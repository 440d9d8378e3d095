"""A QuickFIX client rebuilds the book from the feed, through a random day and into the next."""

from collections import Counter
from contextlib import suppress
from random import Random

from msgspec.structs import replace

from exchange_sim.market.auctions.pricing import Interest, find_price
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.events import Trade
from exchange_sim.market.model.prices import BUY, CENT, SIDES, parse_price, round_to_tick
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.model.ticket import Ticket
from tests.support.initiator import Initiator
from tests.support.market_data import request, with_entries
from tests.support.venues import CONFIG, venue_in_thread

SYMBOLS = ("ABC", "XYZ")
DEPTHS = {"all": None, "top": 1, "three": 3, "refreshed": 2}
KINDS = (
    {},
    {},
    {"display": 500},
    {"display": 500, "long_life": True},
    {"dark": True},
    {"dark": True, "peg": "midpoint"},
    {"duration": "close"},
    {"duration": "gtc"},
    {"duration": "open"},
    {"price": None},
    {"stop_price": 10 * 100 * CENT},
    {"conditional": "conditional", "quantity": 20_000},
    *[{"self_trade": "manage", "self_trade_key": "key"}] * 4,
    {"self_trade": "manage", "self_trade_key": "key", "display": 500},
    {"self_trade": "decrement", "self_trade_key": "key"},
    {"quantity": 1_037},
)
STOPS = ("09:29", "09:31", "12:00", "15:49", "15:58", "16:05", "16:20", "16:40", "17:30")


class Subscriber(Initiator):
    def fromApp(self, message, session_id):
        self._note(self.received, with_entries(message.toString()))


class Picture:
    """What one subscription has been told. An update that does not fit it is an error."""

    def __init__(self, depth):
        self.depth, self.sizes, self.trades, self.indicative = depth, {}, {}, None

    def apply(self, entry):
        action, kind, price = entry.get("279", "0"), entry["269"], parse_price(entry["270"])
        if kind in "01":
            self._change(self.sizes, (kind, price), action, int(entry.get("271", 0)))
            assert not self.depth or sum(each == kind for each, _ in self.sizes) <= self.depth
        elif kind == "2":
            self._change(self.trades, int(entry["299"]), action, (price, int(entry["271"])))
        elif entry.get("58") == "Indicative":
            assert (action == "0") == (self.indicative is None)
            self.indicative = None if action == "2" else (price, int(entry["271"]))

    def _change(self, table, key, action, value):
        assert (action == "0") == (key not in table)
        table[key] = value
        if action == "2":
            del table[key]


def displayed(book):
    """From the orders one by one, not from the price levels that the feed reads."""
    sizes, interest = Counter(), Interest()
    for order in book.orders.values():
        ticket = order.ticket
        if order.place == "lit" and order.lots:
            assert order.shown <= (ticket.display or order.lots)
            sizes["0" if ticket.side == BUY else "1", order.price] += order.shown
            interest.add(ticket.side, order.price, order.shown)
        elif order.place == "unpriced" and not ticket.dark:
            interest.add(ticket.side, None, min(order.lots, ticket.display or order.lots))
    call = find_price(interest, book.listing.last_sale)
    waiting = book.listing.state in ("pre_open", "opening_delayed", "halted")
    waiting &= book.listing.stage not in ("closed", "extended", "price_extension")
    return dict(sizes), (call.price, call.volume) if waiting and call.price else None


def best(sizes, depth):
    bids = sorted((key for key in sizes if key[0] == "0"), reverse=True)
    asks = sorted(key for key in sizes if key[0] == "1")
    return {key: sizes[key] for key in bids[:depth] + asks[:depth]}


def random_command(dice, market):
    book, name = market.books[dice.choice(SYMBOLS)], f"c{dice.random()}"
    price = round_to_tick(book.listing.last_sale + dice.randint(-4, 4) * CENT)
    own = [order.ticket for order in book.orders.values() if order.ticket.owner == "CLIENT"]
    roll = dice.random()
    if roll < 0.15 and own:
        return c.Cancel("CLIENT", name, dice.choice(own).client_id)
    if roll < 0.35 and own:
        old = dice.choice(own)
        change = dice.choice([{"price": price}, {"quantity": old.quantity + 500}])
        return c.Amend("CLIENT", name, old.client_id, replace(old, client_id=name, **change))
    if roll < 0.39 and book.trades:
        trade_id = dice.choice(list(book.trades))
        return dice.choice([c.Bust(trade_id), c.Correct(trade_id, price)])
    if roll < 0.45:
        return c.Halt(book.symbol) if roll < 0.40 else c.Resume(book.symbol)
    ticket = Ticket("CLIENT", name, 7, book.symbol, dice.choice(SIDES), 1_500, price)
    return c.Enter(replace(ticket, **dice.choice(KINDS)))


def test_the_feed_gives_the_displayed_book_and_the_tape(session, dictionary):
    dice, printed, hidden = Random(str(session)), {}, set()
    pictures = {(n, symbol): Picture(depth) for n, depth in DEPTHS.items() for symbol in SYMBOLS}

    def note(outcome):
        printed.update((each.id, each) for each in outcome.events if isinstance(each, Trade))
        hidden.update(order.place for order in outcome.orders)
        hidden.update("reserve" for order in outcome.orders if 0 < order.shown < order.lots)

    def play(inside):
        for _ in range(8):
            with suppress(RejectionError):
                inside.submit(random_command(dice, inside.market))
        return {symbol: displayed(inside.market.books[symbol]) for symbol in SYMBOLS}

    def read(messages):
        for message in messages:
            assert message["35"] in "WX"
            if message["35"] == "W":
                pictures[message["262"], message["55"]] = Picture(DEPTHS[message["262"]])
            for entry in message["entries"]:
                pictures[message["262"], entry.get("55") or message["55"]].apply(entry)

    def play_and_compare():
        for _ in range(8):
            books = venue.call(play)
            read(client.sync())
            for (name, symbol), picture in pictures.items():
                assert picture.sizes == best(books[symbol][0], DEPTHS[name])
                assert picture.indicative == books[symbol][1]

    settings = {
        "sessions": [session],
        "clock": CONFIG["clock"] | {"start": "09:00:00"},
        "flow": {"busy_interval_s": 240, "interval_s": 600},
    }
    with (
        venue_in_thread(**settings) as venue,
        Subscriber(
            venue.fix_port, "DATA", fix_version=session["fix_version"], dictionary=dictionary
        ) as client,
    ):
        venue.call(lambda inside: inside.scheduler.listeners.append(note))
        for name, depth in DEPTHS.items():
            refresh = "265=0" if name == "refreshed" else "265=1"
            client.send("V", request(name, 1, SYMBOLS, depth=depth or 0, extra=refresh))
        read(client.sync())
        for stop in STOPS:
            venue.clock(to=stop)
            play_and_compare()
        venue.clock(advance=15 * 3_600)
        play_and_compare()
        venue.api("POST", "/api/reset")
        play_and_compare()

        assert client.rejects == []
    tape = pictures["all", "ABC"].trades | pictures["all", "XYZ"].trades
    assert tape == {
        trade.id: (trade.price, trade.quantity)
        for trade in printed.values()
        if trade.on_tape and trade.status != "busted"
    }
    assert hidden >= {"dark", "moc", "conditional", "stop", "reserve"}
    assert {trade.status for trade in printed.values()} == {"traded", "corrected", "busted"}
    assert not all(trade.on_tape for trade in printed.values())
