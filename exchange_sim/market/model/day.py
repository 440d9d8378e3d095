"""The trading day's date, phase and counters."""

from datetime import date

from msgspec import Struct

from exchange_sim.market.model.commands import Phase


class Day(Struct, array_like=True, forbid_unknown_fields=True, gc=False):
    """The date, the phase, and the last number given out of each kind."""

    date: date
    phase: Phase = "closed"
    orders_entered: int = 0
    order_number: int = 0
    exec_id: int = 0
    trade_id: int = 0
    stamp: int = 0
