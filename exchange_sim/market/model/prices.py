"""Prices, ticks and lots. A price is an integer count of hundred-thousandths of a dollar."""

import re
from functools import lru_cache
from typing import Final, Literal

DOLLAR: Final = 100_000
CENT: Final = 1_000
HALF_CENT: Final = 500

# A side is a sign, so `side * price` is larger for the more aggressive price on either side.
Side = Literal[1, -1]
BUY: Final = 1
SELL: Final = -1
SIDES: Final[tuple[Side, Side]] = (BUY, SELL)
OPPOSITE: Final[dict[Side, Side]] = {BUY: SELL, SELL: BUY}
SIDE_NAMES: Final[dict[Side, str]] = {BUY: "buy", SELL: "sell"}

_DECIMAL = re.compile(r"(-?)0*([0-9]{0,12})(?:\.([0-9]{0,5})0*)?")
_TICK_LIMITS = ((1, 10), (5, 25), (50, 50), (100, 100))  # (under this many dollars, cents)


@lru_cache(maxsize=65_536)
def parse_price(text: str) -> int:
    """The exact value of a decimal such as `10`, `010.050` or `-0.01`; else a ValueError."""
    match = _DECIMAL.fullmatch(text) if len(text) <= 40 else None
    if match is None or not text.strip("-."):
        raise ValueError(f"{text[:40]!r} is not a price with at most five decimals")
    sign, dollars, decimals = match.groups("")
    value = int(dollars or 0) * DOLLAR + int(decimals.ljust(5, "0"))
    return -value if sign else value


@lru_cache(maxsize=65_536)
def format_price(price: int) -> str:
    """At least two decimals, and more only where they are needed: `10.00`, `0.125`."""
    dollars, fraction = divmod(abs(price), DOLLAR)
    decimals = f"{fraction:05d}".rstrip("0").ljust(2, "0")
    return f"{'-' if price < 0 else ''}{dollars}.{decimals}"


def format_average(notional: int, quantity: int) -> str:
    """An average price from the exact notional, to six decimals with halves upward."""
    if not quantity:
        return "0"
    if not notional % quantity:
        return format_price(notional // quantity)
    dollars, millionths = divmod((notional * 20 + quantity) // (2 * quantity), 1_000_000)
    return f"{dollars}.{millionths:06d}"


def board_lot(prior_close: int) -> int:
    if prior_close >= DOLLAR:
        return 100
    return 500 if prior_close >= 10 * CENT else 1_000


def tick_size(price: int) -> int:
    return HALF_CENT if price < 50 * CENT else CENT


def tick_above(price: int) -> int:
    """The lowest valid price that is higher than this one."""
    tick = tick_size(price)
    return price // tick * tick + tick


def tick_below(price: int) -> int:
    """The highest valid price that is lower than this one; zero when there is none."""
    tick = tick_size(price - 1)
    return (price - 1) // tick * tick


def improve(side: Side, price: int) -> int:
    """One tick more aggressive."""
    return tick_above(price) if side == BUY else tick_below(price)


def retreat(side: Side, price: int) -> int:
    """One tick less aggressive."""
    return tick_below(price) if side == BUY else tick_above(price)


def round_passive(side: Side, price: int) -> int:
    """The price itself if it is on tick, else the next less aggressive tick."""
    return retreat(side, price) if price % tick_size(price) else price


def round_to_tick(price: int) -> int:
    """The nearest valid price, halves upward."""
    tick = tick_size(price)
    return max((price + tick // 2) // tick * tick, HALF_CENT)


def less_aggressive(side: Side, one: int, other: int | None) -> int:
    """The tighter of two limits, where None is no limit."""
    return one if other is None or side * one <= side * other else other


def reaches(side: Side, limit: int | None, price: int) -> bool:
    """Whether an order with this limit may trade at this price."""
    return limit is None or side * limit >= side * price


@lru_cache(maxsize=65_536)
def tick_limit(side: Side, opposite_best: int) -> int:
    """The furthest price at which an incoming order may trade or be booked."""
    cents = next((c for dollars, c in _TICK_LIMITS if opposite_best < dollars * DOLLAR), 500)
    return round_passive(side, max(opposite_best + side * cents * CENT, HALF_CENT))
