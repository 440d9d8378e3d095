"""Both calls against a model that tries every tick."""

from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from exchange_sim.market.auctions.pricing import Interest, Offsets, find_price
from exchange_sim.market.model.prices import BUY, CENT, HALF_CENT, SELL, format_price
from tests.support.market import CLOSE, Floor
from tests.support.market_days import examples

_SIDES = st.sampled_from((BUY, SELL))
_SIZES = st.sampled_from((100, 100, 200, 300, 800))
_CENTS = st.integers(994, 1_006).map(lambda cents: cents * CENT)
_TICKS = [*range(40 * CENT, 50 * CENT, HALF_CENT), *range(50 * CENT, 61 * CENT, CENT)]
_AROUND_TEN = range(980 * CENT, 1_020 * CENT, CENT)


def volume(orders, side, price):
    return sum(q for s, p, q in orders if s == side and (p is None or s * p >= s * price))


def naive_call(orders, anchor, candidates, offsets=(), without_band=None):
    """Orders are (side, working price, quantity). Gives the price and the volume."""

    def merit(price):
        buys, sells = volume(orders, BUY, price), volume(orders, SELL, price)
        if buys < sells:
            buys = min(buys + volume(offsets, BUY, price), sells)
        else:
            sells = min(sells + volume(offsets, SELL, price), buys)
        matched = min(buys, sells)
        fills = naive_fills(orders, price, matched)
        none_passed_over = all(
            filled == size
            for (side, limit, size), filled in zip(orders, fills, strict=True)
            if limit is not None and side * limit > side * price
        )
        target = anchor if none_passed_over else without_band or anchor
        return matched, -abs(buys - sells), none_passed_over, -abs(price - target), price

    matched, *_, price = max(map(merit, candidates))
    return (price, matched) if matched else (None, 0)


def interest_of(orders):
    interest = Interest()
    for order in orders:
        interest.add(*order)
    return interest


@examples(200)
@given(
    st.lists(st.tuples(_SIDES, st.sampled_from([None, *_TICKS[3:-3]]), _SIZES), max_size=10),
    st.lists(st.tuples(_SIDES, st.sampled_from(_TICKS[3:-3]), _SIZES), max_size=3),
    st.integers(168, 228).map(lambda quarters: quarters * 250),
    st.sampled_from((None, 1_000, 2_750)),
)
def test_the_auction_finds_the_best_tick(orders, offsets, anchor, width):
    """Around $0.50, where the tick changes, and with anchors that are off tick."""
    band = width and (anchor - width, anchor + width)
    ticks = [tick for tick in _TICKS if not band or band[0] <= tick <= band[1]]

    interest = interest_of(orders)

    call = find_price(interest, anchor, Offsets(interest_of(offsets), moc_book=interest), band)

    without_band, _ = naive_call(orders, anchor, _TICKS, offsets) if band else (None, 0)
    assert (call.price, call.volume) == naive_call(orders, anchor, ticks, offsets, without_band)


@examples(60)
@given(st.lists(st.tuples(_SIDES, st.none() | _CENTS | _CENTS, _SIZES), min_size=4, max_size=14))
def test_the_opening_agrees_with_the_naive_call(orders):
    market = Floor(at="09:00")
    placed = [market.enter(s, q, p and format_price(p)) for s, p, q in orders]
    market.to("09:30")

    price, matched = naive_call(orders, 1_000 * CENT, _AROUND_TEN)
    guaranteed = [(s, p, q) for s, p, q in orders if p is None or (price and s * p > s * price)]
    if any(sum(q for s, _, q in guaranteed if s == side) > matched for side in (BUY, SELL)):
        assert (market.listing.state, market.trades) == ("opening_delayed", [])
    else:
        assert (market.listing.state, market.listing.opening_price) == ("continuous", price)
        assert [order.filled for order in placed] == naive_fills(orders, price, matched)


def naive_fills(orders, price, matched, rank=lambda index: 0):
    """Each side gives out the matched volume by price, then rank, then time."""

    def priority(index):
        side, limit, _ = orders[index]
        return limit is not None, -side * (limit or 0), rank(index), index

    left, fills = {BUY: matched, SELL: matched}, [0] * len(orders)
    for index in sorted(range(len(orders)), key=priority):
        side = orders[index][0]
        fills[index] = min(left[side], volume([orders[index]], side, price or 0))
        left[side] -= fills[index]
    return fills


def test_the_close_agrees_with_the_naive_call():
    seen = Counter()
    kinds = st.sampled_from(("moc", "loc", "loc", "lit", "dark", "pegged", "pegged"))

    @examples(80)
    @given(
        st.lists(st.tuples(kinds, _SIDES, _CENTS, _SIZES), min_size=3, max_size=14),
        st.integers(996, 1_002),
        st.integers(1, 3),
    )
    def check(drawn, bid_cents, spread):
        quote = {BUY: bid_cents * CENT, SELL: (bid_cents + spread) * CENT}
        reference = sum(quote.values()) // 2
        drawn = [("lit", side, price, 100) for side, price in quote.items()] + drawn
        drawn.sort(key=lambda order: order[0] == "pegged")
        market = Floor("2021", rules={"imbalance_interval_s": 0})
        placed, orders, limits, candidates = [], [], [], [*_AROUND_TEN]
        for kind, side, limit, size in drawn:
            if kind in ("lit", "dark"):  # no better than the quote, so nothing trades before
                limit = side * min(side * limit, side * quote[side])
            working = None if kind == "moc" else limit
            if kind == "pegged":
                market.to("15:58")
                if side * limit > side * reference:
                    working = reference
                    candidates.append(reference)
            terms = {"lit": {}, "dark": {"dark": True}}.get(kind, CLOSE)
            placed.append(market.enter(side, size, working and format_price(limit), **terms))
            orders.append((side, working, size))
            limits.append(limit)
        market.to("16:00")

        price, matched = naive_call(orders, 1_000 * CENT, candidates)
        price = price or 1_000 * CENT
        passive = [
            index
            for index, (side, working, _) in enumerate(orders)
            if working and side * working < side * price <= side * limits[index]
        ]
        for index in passive:
            orders[index] = (orders[index][0], price, orders[index][2])
        total = min(volume(orders, BUY, price), volume(orders, SELL, price))
        fills = naive_fills(
            orders, price, total, lambda index: (index in passive, drawn[index][0] == "dark")
        )
        assert market.close == format_price(price)
        assert [order.filled for order in placed] == fills
        seen.update(calls=1, traded=matched > 0)

    check()
    assert seen["traded"] > seen["calls"] / 2
