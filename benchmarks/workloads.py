"""The requests that the benchmarks send.

As a router's do, they vary in account, text, price, quantity and symbol. Only `identical` does not.
"""

from itertools import count
from random import Random
from typing import NamedTuple

SYMBOLS = 20
BUY, SELL = 1, 2
MOC = "59=7|"

_ids = count()


class Request(NamedTuple):
    """A message without its header, with `|` between the fields."""

    msg_type: str
    body: str

    @property
    def fields(self):
        return dict(field.split("=") for field in self.body.split("|")[:-1])


class Terms(NamedTuple):
    """What an order asks for. With no `cents` it is a market order."""

    side: int
    cents: int | None
    quantity: int
    symbol: str = "S0"
    extra: str = ""


def order(terms, notes=None):
    number, (side, cents, quantity, symbol, extra) = next(_ids), terms
    price = f"40=2|44={cents // 100}.{cents % 100:02d}" if cents else "40=1"
    notes = notes or f"1=AC{number:07d}|58=Parent {number:07d}|"
    figures = f"55={symbol}|54={side}|38={quantity}|{price}"
    return Request("D", f"11={number}|{notes}{figures}|60=20260302-15:00:00|21=1|{extra}")


def _id_of(request):
    return request.body[3 : request.body.index("|")]


def cancel(request):
    return Request("F", f"11={next(_ids)}|41={_id_of(request)}|")


def amend(request, terms):
    return Request("G", f"{order(terms).body}41={_id_of(request)}|")


def _lots(dice):
    return 100 * dice.randint(1, 200)


def _symbol(dice, symbols):
    return f"S{dice.randrange(symbols)}"


def _pair(dice, cents, symbols, through_cents=0):
    """A buy, and a sell that fills it."""
    quantity, symbol = _lots(dice), _symbol(dice, symbols)
    buy = order(Terms(BUY, cents, quantity, symbol))
    return buy, order(Terms(SELL, cents - through_cents, quantity, symbol))


def crossing(orders):
    """Buys and sells in turn, each pair of which trades, at any price from $5 to $15."""
    dice, made = Random(next(_ids)), []
    while len(made) < orders:
        made += _pair(dice, dice.randint(500, 1500), SYMBOLS, dice.randint(0, 9))
    return made


def identical(orders):
    """The same tags as `crossing`, with one value each."""
    notes = "1=AC0000001|58=Parent 0000001|"
    sides = (BUY, SELL) * ((orders + 1) // 2)
    return [order(Terms(side, 1000, 10_000), notes) for side in sides]


def _passive(dice, levels=200, symbols=SYMBOLS):
    side, away = dice.choice((BUY, SELL)), dice.randint(5, 4 + levels)
    cents = 1000 - away if side == BUY else 1000 + away
    return Terms(side, cents, _lots(dice), _symbol(dice, symbols))


def resting(orders, levels, symbols=SYMBOLS):
    dice = Random(1)
    return [order(_passive(dice, levels, symbols)) for _ in range(orders)]


def pegs(orders, symbols):
    """Every kind of peg, with many limits, priced so that the probe moves them and misses them."""
    dice = Random(2)
    kinds = ("7723=M", "7723=R", "7723=R|211=-0.01", "7723=P|211=-0.02", "7723=x")
    passive = (_passive(dice, symbols=symbols) for _ in range(orders))
    return [order(each._replace(extra=f"7726=Y|{dice.choice(kinds)}|")) for each in passive]


def stops(orders, symbols):
    dice = Random(3)
    passive = (_passive(dice, symbols=symbols) for _ in range(orders))
    limits = (order(each._replace(side=BUY + SELL - each.side)) for each in passive)
    return [Request("D", each.body.replace("|40=2", "|40=4")) for each in limits]


def probe(requests, book, levels, symbols=SYMBOLS):
    """Join the book, cancel from anywhere in it, and trade at a new best price. Its size holds."""
    dice, made = Random(next(_ids)), []
    while len(made) < requests:
        at = dice.randrange(len(book))
        made.append(cancel(book[at]))
        book[at] = order(_passive(dice, levels, symbols))
        made += (book[at], *_pair(dice, dice.randint(998, 1002), symbols))
    return made


def inside(orders):
    """Pairs that trade between the best prices of a `resting` book."""
    dice = Random(next(_ids))
    pairs = (_pair(dice, dice.randint(996, 1004), SYMBOLS) for _ in range(orders // 2))
    return [each for pair in pairs for each in pair]


def mixed(requests, symbols, seed):
    """Half new orders, of which half trade; a quarter amendments; a quarter cancels."""
    dice, made, open_orders = Random(seed), [], []
    while len(made) < requests:
        for _ in range(2):
            terms = _passive(dice, 20, symbols)
            made.append(order(terms))
            open_orders.append((made[-1], terms))
        made += _pair(dice, 1000, symbols)
        for _ in range(2):
            at = dice.randrange(len(open_orders))
            request, terms = open_orders[at]
            cents = terms.cents + dice.choice((0, -1 if terms.side == BUY else 1))
            terms = terms._replace(cents=cents, quantity=terms.quantity + 100)
            made.append(amend(request, terms))
            open_orders[at] = (made[-1], terms)
        for _ in range(2 if len(open_orders) > 20 else 0):
            request, _ = open_orders.pop(dice.randrange(len(open_orders)))
            made.append(cancel(request))
    return made


def closing(orders, symbols):
    """A third MOC and the others LOC, over 41 prices. Each symbol has as many buys as sells."""
    dice, made = Random(4), []
    for number in range(orders):
        cents = None if dice.randrange(3) == 0 else dice.randint(980, 1020)
        side, symbol = (BUY, SELL)[number % 2], f"S{number // 2 % symbols}"
        made.append(order(Terms(side, cents, 100 * dice.randint(1, 9), symbol, MOC)))
    return made


def ladder(levels):
    """An order at each of so many prices, half of them bids, on one symbol."""
    dice, steps = Random(5), range(5, 5 + levels // 2)
    sides = ((BUY, -1), (SELL, 1))
    return [order(Terms(side, 1000 + way * n, _lots(dice))) for n in steps for side, way in sides]
