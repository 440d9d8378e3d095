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
    """One marketplace's rules. A stored day keeps its rulebook, so a default never changes."""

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

    calls: bool = True  # False is a plain book, with no opening or closing call
    lit_only: bool = False  # only the instructions of a plain lit book, and no odd lot dealer
    cancels_while_closing: bool = True  # a closed symbol takes cancels before post_market_cancel
    imbalance_in_extension: bool = True
    manage_in_calls: bool = True  # self-trade management keeps a call's trade off the tape

    rejects_special_terms: bool = False
    contra_midpoint: bool = False
    contra_midpoint_delay_min_ms: int = 400
    contra_midpoint_delay_max_ms: int = 600
    provide_dark: bool = False  # and the no match instruction
    cancel_below_minimum: bool = False
    jitney_crosses: bool = False
    nav_crosses: bool = False
    random_display: bool = False

    thresholds: bool = False
    threshold_percent_under_50_cents: int = 300  # by prior close
    threshold_percent_under_1: int = 50
    threshold_percent_under_5: int = 30
    threshold_percent_under_10: int = 20
    threshold_percent_under_30: int = 15
    threshold_percent_from_30: int = 10
    threshold_percent_circuit_breaker: int = 10

    circuit_breakers: bool = False
    circuit_breaker_percent: Decimal = Decimal(10)
    circuit_breaker_ticks: int = 20
    circuit_breaker_minutes: int = 5
    opening_delay_minutes: int = 0  # on a price move; 0 is no delay
