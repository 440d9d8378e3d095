"""Which orders and trades a call counts, and at what price."""

from exchange_sim.market.model.events import SymbolChanged
from exchange_sim.market.model.prices import DOLLAR
from tests.support.market import CLOSE, Floor


def test_a_limit_worse_than_the_opening_price_does_not_fill():
    market = Floor(at="09:00")
    better, _ = market.buy(100, "10.05"), market.buy(100, "9.90")
    sell = market.sell(300, "10.00")

    market.to("09:30")

    assert market.trades == [(better, sell, 100, "10.00")]


def test_an_odd_lot_in_the_moc_book_hides_no_later_order():
    market = Floor()
    market.buy(50, **CLOSE)
    buy, sell = market.buy(100, **CLOSE), market.sell(100, **CLOSE)

    market.to("16:00")

    assert buy.fills == [(sell, 100, "10.00")]


def test_the_closing_vwap_weighs_every_recent_trade():
    """It is 10.25, within 3% of the close. The two prices' plain average, 10.00, is not."""
    market = Floor(at="15:45")
    market.print_at("9.50", 100)
    market.print_at("10.50", 300)
    market.buy(100, **CLOSE)
    market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.close == "10.50"
    assert market.events(SymbolChanged)[-1].price == 21 * DOLLAR // 2


def test_a_closing_offset_buy_is_pulled_back_to_the_bid():
    market = Floor("2019", prior_close="10.04")
    bid, _ = market.quote("10.00", "10.05")
    offset = market.buy(200, "10.10", closing_offset=True, **CLOSE)
    sell = market.sell(200, **CLOSE)

    market.to("16:00")

    assert sell.fills == [(bid, 100, "10.00"), (offset, 100, "10.00")]


def test_a_moc_order_that_is_made_larger_still_has_no_limit():
    market = Floor()
    buy, sell = market.buy(100, **CLOSE), market.sell(200, "10.10")

    assert buy.amend(quantity=200) is None
    market.to("16:00")

    assert buy.fills == [(sell, 200, "10.10")]


def test_a_loc_order_out_of_reach_hides_no_later_order():
    market = Floor()
    market.buy(100, "9.00", **CLOSE)
    buy, sell = market.buy(100, **CLOSE), market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.trades == [(buy, sell, 100, "10.00")]


def test_a_pegged_loc_whose_limit_is_short_of_the_close_does_not_fill():
    market = Floor()
    buy, sell = market.buy(100, **CLOSE), market.sell(200, "10.00", **CLOSE)
    market.to("15:58")
    market.buy(100, "9.90", **CLOSE)

    market.to("16:00")

    assert market.trades == [(buy, sell, 100, "10.00")]


def test_moc_orders_that_pair_off_do_not_close_through_the_quote():
    market = Floor()
    market.quote("10.02", "10.03")
    buy, sell = market.buy(100, **CLOSE), market.sell(100, **CLOSE)

    market.to("16:00")

    assert market.trades == [(buy, sell, 100, "10.02")]


def test_an_odd_lot_on_open_keeps_to_its_limit():
    market = Floor(at="09:00")
    market.print_at("10.00")
    odd = market.buy(50, "9.99", duration="open")

    market.to("09:30")

    assert odd.state == ("cancelled", 0, 0)
