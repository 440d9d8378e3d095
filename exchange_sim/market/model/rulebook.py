"""A rulebook is data: named switches, numbers, the day's times and the MOC entry table."""

from dataclasses import dataclass, field
from datetime import time
from decimal import Decimal
from typing import Literal

Period = Literal["before_imbalance", "imbalance", "freeze", "extension"]
MocKind = Literal["moc", "loc", "offset"]
Permission = Literal[
    "yes",
    "no",
    "against_imbalance",  # only on the side that offsets the published imbalance
    "pegged",  # entered as a Pegged LOC
    "more_aggressive",  # only the price, and only to a more aggressive one
    "uncounted",  # only an order that no published imbalance counted
    "entered_in_extension",  # only an order entered during the price extension
]


@dataclass(frozen=True)
class Permissions:
    """One cell of the MOC entry table."""

    enter: Permission = "no"
    amend: Permission = "no"
    cancel: Permission = "no"


@dataclass(frozen=True)
class PeriodRules:
    """One row of the MOC entry table, and the rule that a rejection cites."""

    rule: str
    moc: Permissions = Permissions()
    loc: Permissions = Permissions()
    offset: Permissions = Permissions()


@dataclass(frozen=True)
class Timetable:
    """When each phase begins, in Toronto."""

    pre_open: time = time(7)
    continuous: time = time(9, 30)
    moc_imbalance: time = time(15, 50)
    freeze_earliest: time = time(15, 56)
    freeze_latest: time = time(15, 57)
    closing: time = time(16)
    post_market_cancel: time = time(16, 10)
    extended: time = time(16, 15)
    closed: time = time(17)


@dataclass(frozen=True)
class Rulebook:
    name: str
    moc_entry: dict[Period, PeriodRules]
    timetable: Timetable = field(default_factory=Timetable)

    broker_preference: bool = True
    long_life: bool = True
    price_setter: bool = False
    conditionals: bool = True

    freeze_period: bool = True
    closing_offset: bool = False
    dark_in_close: bool = True
    odd_lots_in_close: bool = True
    imbalance_counts_loc: bool = True
    indicative_prices: bool = True  # all ten imbalance fields, not only reference, side and volume
    imbalance_interval_s: int = 10  # 0 publishes one imbalance only

    pme_percent: Decimal = Decimal(3)
    cpa_percent: Decimal = Decimal(10)
    band_ticks: int = 5
    vwap_window_minutes: int = 20

    long_life_rest_ms: int = 1_000
    long_life_delay_min_ms: int = 5
    long_life_delay_max_ms: int = 10
    firm_up_window_ms: int = 500
    gtc_days: int = 90
    large_board_lots: int = 50
    large_dollars: int = 30_000
    large_dollars_any_size: int = 100_000
    odd_lot_dealer: int = 99  # the dealer's broker number
