"""Settings of the background orders: the `[flow]` table."""

from exchange_sim.settings.values import Table


class FlowSettings(Table):
    """Background orders."""
