"""The requests that the benchmarks send, as a message type and a body."""

from itertools import count
from random import Random

_ids = count()


def order(side, cents, quantity=100, symbol="S0", extra=""):
    price = f"40=2|44={cents // 100}.{cents % 100:02d}" if cents else "40=1"
    terms = f"55={symbol}|54={side}|38={quantity}|{price}|60=20260302-15:00:00|21=1|{extra}"
    return "D", f"11={next(_ids)}|{terms}"


def _id_of(request):
    return request[1][3 : request[1].index("|")]


def cancel(request):
    return "F", f"11={next(_ids)}|41={_id_of(request)}|"


def amend(request, *terms):
    return "G", f"{order(*terms)[1]}41={_id_of(request)}|"


def crossing(orders):
    """Buys and sells in turn, each pair of which trades."""
    return [order(1 + number % 2, 1000) for number in range(orders)]


def _passive(dice, levels=200):
    side = dice.choice((1, 2))
    away = dice.randint(5, 4 + levels)
    return side, 1000 - away if side == 1 else 1000 + away


def resting(orders, levels):
    dice = Random(1)
    return [order(*_passive(dice, levels)) for _ in range(orders)]


def pegs(orders):
    """Every kind of peg, with many limits, priced so that the probe moves them and misses them."""
    dice = Random(2)
    kinds = ("7723=M", "7723=R", "7723=R|211=-0.01", "7723=P|211=-0.02", "7723=x")
    return [order(*_passive(dice), extra=f"7726=Y|{dice.choice(kinds)}|") for _ in range(orders)]


def stops(orders):
    dice, made = Random(3), []
    for _ in range(orders):
        side, cents = _passive(dice)
        kind, body = order(3 - side, cents)
        made.append((kind, body.replace("40=2", "40=4")))
    return made


def probe(requests, book, levels):
    """Join the book, cancel from anywhere in it, and trade at a new best price. Its size holds."""
    dice, made = Random(len(book)), []
    while len(made) < requests:
        at = dice.randrange(len(book))
        made.append(cancel(book[at]))
        book[at] = order(*_passive(dice, levels))
        cents = dice.randint(998, 1002)
        made += (book[at], order(1, cents), order(2, cents))
    return made


def mixed(requests, symbols, seed):
    """Half new orders, of which half trade; a quarter amendments; a quarter cancels."""
    dice, made, open_orders = Random(seed), [], []
    while len(made) < requests:
        for _ in range(2):
            terms = (*_passive(dice, 20), 300, f"S{dice.randrange(symbols)}")
            open_orders.append((order(*terms), terms))
            made.append(open_orders[-1][0])
        symbol = f"S{dice.randrange(symbols)}"
        made += (order(1, 1000, 100, symbol), order(2, 1000, 100, symbol))
        for _ in range(2):
            at = dice.randrange(len(open_orders))
            request, (side, cents, quantity, symbol) = open_orders[at]
            terms = (side, cents + dice.choice((0, -1 if side == 1 else 1)), quantity + 100, symbol)
            open_orders[at] = (amend(request, *terms), terms)
            made.append(open_orders[at][0])
        for _ in range(2 if len(open_orders) > 20 else 0):
            made.append(cancel(open_orders.pop(dice.randrange(len(open_orders)))[0]))
    return made


def closing(orders, symbol="S0"):
    """A third MOC and the rest LOC, over 41 prices."""
    dice = Random(symbol)
    return [
        order(
            1 + number % 2,
            0 if number % 3 == 0 else dice.randint(980, 1020),
            100 * dice.randint(1, 9),
            symbol,
            "59=7|",
        )
        for number in range(orders)
    ]
