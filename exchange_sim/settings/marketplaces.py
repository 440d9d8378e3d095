"""One `[[marketplaces]]` table: a lit book that trades the same symbols beside the exchange."""

from pydantic import Field

from exchange_sim.settings.values import Name, Table, Whole

MOST_MARKETPLACES = 32


class MarketplaceSettings(Table):
    """A marketplace other than the listing exchange."""

    comp_id: Name = Field(description="Its CompID: its clients' tag 56")
    protected: bool = Field(
        default=True, description="Whether its quotes are in the NBBO, and must be respected"
    )
    broker_preference: bool = Field(
        default=False, description="Whether a broker's own orders go first within a price"
    )
    latency_ms: Whole = Field(
        default=0, ge=0, le=60_000, description="How long an order request takes to reach it"
    )
