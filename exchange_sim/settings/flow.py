"""The `[flow]` table. docs/background-orders.md is checked against the descriptions here."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field

from exchange_sim.settings.values import Name, Number, Percent, Table, Whole

Behaviour = Literal[
    "ordinary", "always_fills", "fills_in_parts", "never_fills", "rejects", "price_extension"
]
Probability = Annotated[Number, Field(ge=0, le=1)]
Seconds = Annotated[Number, Field(ge=0.01, le=86_400)]


class FlowSettings(Table):
    """The `[flow]` table: which background orders there are, and how often."""

    interval_s: Seconds = Field(
        default=300.0, description="Market seconds between a symbol's turns, on average"
    )
    busy_symbols: list[Name] | None = Field(
        default=None, description="Symbols that take turns more often; else the first one listed"
    )
    busy_interval_s: Seconds = Field(default=6.0, description="The same, for a busy symbol")
    levels: Whole = Field(default=5, ge=1, le=50, description="Prices quoted on each side")
    max_lots: Whole = Field(
        default=10, ge=1, le=10_000, description="The most board lots that one quote displays"
    )
    range_percent: Percent = Field(
        default=Decimal(1), description="How far from the prior close the takers move the price"
    )
    take_probability: Probability = Field(
        default=0.6, description="That a turn trades with the best bid or ask"
    )
    dark_probability: Probability = Field(
        default=0.1, description="That a turn enters a dark midpoint order"
    )
    iceberg_probability: Probability = Field(default=0.15, description="That a quote is an iceberg")
    long_life_probability: Probability = Field(
        default=0.15, description="That a quote is Long Life, where the rulebook has it"
    )
    conditional_probability: Probability = Field(
        default=1.0, description="That a client's conditional meets a contra, and so is invited"
    )
    firm_up_probability: Probability = Field(default=1.0, description="That this contra firms up")
    moc: bool = Field(default=True, description="Whether there is MOC and LOC interest")
    away_quote: bool = Field(default=True, description="Whether an away quote follows the price")
    behaviours: dict[Name, Behaviour] = Field(
        default={}, description="A behaviour for each symbol that is not `ordinary`"
    )
    parts: Whole = Field(
        default=3, ge=2, le=1_000, description="How many fills `fills_in_parts` gives an order"
    )
    part_interval_s: Seconds = Field(default=1.0, description="Market seconds between those fills")
