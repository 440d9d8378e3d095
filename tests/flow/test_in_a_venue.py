"""Background orders as a FIX client and the control API meet them."""

import tomllib
from typing import get_args

import pytest

from exchange_sim.market.model.prices import SIDES
from exchange_sim.settings.flow import Behaviour, FlowSettings
from exchange_sim.settings.load import load_settings
from tests.support.paths import ROOT
from tests.support.venues import pick, venue_in_thread

BEHAVIOURS = {
    "FILL": "always_fills",
    "PART": "fills_in_parts",
    "REST": "never_fills",
    "REJECT": "rejects",
    "EXTEND": "price_extension",
}
SETTINGS = {
    "symbols": [{"symbol": s, "prior_close": "10.00", "moc": True} for s in ("ABC", *BEHAVIOURS)],
    "flow": {"behaviours": BEHAVIOURS},
}
PAGE = (ROOT / "docs" / "background-orders.md").read_text("utf-8")


@pytest.fixture(scope="module")
def shared():
    with venue_in_thread(**SETTINGS) as venue:
        yield venue, venue.log_on()


@pytest.fixture
def venue(shared):
    shared[0].api("POST", "/api/reset")
    shared[1].sync()
    return shared[0]


@pytest.fixture
def client(shared, venue):
    return shared[1]


def state(venue):
    """The tape and the books, without the ids, which carry on over a reset."""

    def read(inside):
        trades = inside.market.trades.values()
        return [(t.time_us, t.symbol, t.quantity, t.price, t.buy_broker) for t in trades], [
            (book.listing.away_bid, [(lv.price, lv.volume) for s in SIDES for lv in book.lit[s]])
            for book in inside.market.books.values()
        ]

    return venue.call(read)


def test_one_client_finds_a_market(client):
    reports = client.order("a", 1, 100)

    assert pick(reports, 39, 31) == [("0", "0"), ("2", "10.01")]
    assert 101 <= int(reports[1]["375"]) <= 106


@pytest.mark.parametrize(
    ("side", "quantity", "price", "extra", "average"),
    [
        (1, 5_000, "9.00", "", "9.00"),
        (2, 5_000, "55.00", "", "55.00"),
        (1, 700, None, "", "10.00"),
        (2, 700, "10.40", "59=3", "10.40"),
        (1, 750, "9.10", "59=3", "9.10"),
        (1, 700, "9.10", "59=4", "9.10"),
        (1, 37, "5.00", "", "5.00"),
        (2, 1_037, "11.00", "", "11.00"),
        (1, 2_000, "9.50", "111=100", "9.50"),
        (1, 300, "9.50", "7726=Y", "9.50"),
        (2, 300, None, "7726=Y|7723=M", "10.00"),
    ],
)
def test_always_fills(venue, client, side, quantity, price, extra, average):
    reports = client.order("a", side, quantity, price, extra, "FILL")

    assert pick([reports[0], reports[-1]], 39, 14) == [("0", "0"), ("2", str(quantity))]
    assert reports[-1]["6"] == average
    assert {report["150"] for report in reports} <= {"0", "1", "2"}
    assert venue.call(lambda inside: len(inside.market.books["FILL"].orders)) == 0


def test_a_rejected_order_leaves_no_contra_behind(venue, client):
    assert pick(client.order("a", 1, 150, "10.00", "59=4", "FILL"), 39) == [("8",)]
    assert venue.api("GET", "/api/symbols/FILL")["asks"] == []


def test_fills_in_parts_a_second_apart(venue, client):
    assert pick(client.order("a", 1, 1_000, "9.00", "", "PART"), 39, 151) == [
        ("0", "1000"),
        ("1", "600"),
    ]
    venue.clock(advance=0.9)
    assert client.sync() == []
    venue.clock(advance=0.1)
    assert pick(client.sync(), 39, 151) == [("1", "200")]
    venue.clock(advance=1)
    assert pick(client.sync(), 39, 151) == [("2", "0")]


def test_an_ioc_gets_one_part(client):
    reports = client.order("a", 2, 900, "10.00", "59=3", "PART")

    assert pick(reports, 39, 14) == [("0", "0"), ("1", "300"), ("4", "300")]


def test_never_fills(venue, client):
    assert pick(client.order("a", 1, 150, "99.00", "", "REST"), 39) == [("0",)]
    venue.clock(advance=900)
    assert client.sync() == []


def test_rejects(client):
    [report] = client.order("a", 1, 100, "10.00", "", "REJECT")

    assert report["39"] == "8"
    assert "flow.behaviours" in report["58"]


def test_a_reset_gives_the_same_day_and_takes_back_the_away_quote(venue):
    venue.clock(to="10:20:00")
    first = state(venue)
    venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.00", "ask": "9.02"})

    venue.api("POST", "/api/reset")
    venue.clock(to="10:20:00")

    assert len(first[0]) > 50
    assert state(venue) == first


def test_a_restart_changes_nothing_and_keeps_a_testers_away_quote(venue, tmp_path):
    def morning(each):
        each.api("PUT", "/api/symbols/EXTEND/away-quote", {"bid": "9.90", "ask": "10.10"})
        each.clock(to="10:10:00")

    morning(venue)
    venue.clock(to="10:30:00")
    with venue_in_thread(**SETTINGS, data_dir=tmp_path) as first:
        morning(first)
    with venue_in_thread(**SETTINGS, data_dir=tmp_path) as second:
        second.clock(to="10:30:00")

        assert state(second) == state(venue)
        assert second.api("GET", "/api/symbols/EXTEND")["away_quote"]["bid"] == "9.90"


def test_the_default_venue_has_a_symbol_for_each_behaviour():
    settings = load_settings(None)

    assert settings.flow.behaviours == BEHAVIOURS
    assert set(BEHAVIOURS) <= {symbol.symbol for symbol in settings.symbols if symbol.moc}


def test_the_page_lists_every_setting_and_behaviour():
    defaults = FlowSettings().model_dump(mode="json")
    expected = []
    for key, field in FlowSettings.model_fields.items():
        default = "" if defaults[key] in (None, {}) else f"`{str(defaults[key]).lower()}`"
        expected.append(f"| `{key}` | {default} | {field.description} |")
    section = PAGE.split("## Settings\n")[1]

    assert [line for line in section.splitlines() if line.startswith("| `")] == expected
    assert all(f"| `{name}` |" in PAGE for name in get_args(Behaviour))


def test_the_pages_example_is_valid():
    example = tomllib.loads(PAGE.split("```toml\n")[1].split("```")[0])

    assert FlowSettings.model_validate(example["flow"]).behaviours
