"""Thresholds and circuit breakers measure from the sales that stand after a revision."""

import pytest

from exchange_sim.market.model import commands as c
from exchange_sim.market.model.prices import parse_price
from tests.support.market import Floor


@pytest.mark.parametrize(("price", "filled"), [("12.65", 100), ("12.66", 0)])
@pytest.mark.parametrize(("start", "later"), [("10:00:00", "10:01:10"), ("09:00:00", "09:30:10")])
def test_a_bust_leaves_the_sale_with_which_the_minute_began(start, later, price, filled):
    """That is 11.00, from the minute before or from the opening, and 15% more is 12.65."""
    market = Floor("2026", at=start)
    market.print_at("11.00")
    market.to(later)
    market.print_at("11.50")
    market.print_at("11.40")
    market.advance(10)

    market.do(c.Bust(3))

    market.sell(100, price)
    assert market.buy(100, price).filled == filled


@pytest.mark.parametrize(("trade_id", "corrected"), [(1, "9.51"), (2, "10.10")])
def test_a_correction_changes_one_sale_and_keeps_it(trade_id, corrected):
    market = Floor("2026", circuit_breaker=True)
    market.print_at("9.50")
    market.print_at("10.00")
    market.do(c.Correct(trade_id, parse_price(corrected)))

    market.print_at("10.47")  # over 10% above the first sale, at either of its prices

    assert market.listing.state == "halted"
