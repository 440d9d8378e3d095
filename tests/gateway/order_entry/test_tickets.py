"""Each row of the table of instructions gives the ticket that it should."""

from datetime import UTC, date, datetime

import pytest
from msgspec.structs import replace

from exchange_sim.gateway.dialect import Dialect
from exchange_sim.gateway.order_entry.reports import execution_report, present_state
from exchange_sim.gateway.order_entry.tickets import read_amendment, read_ticket
from exchange_sim.market.model.events import Cancelled
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.plain_ticket import PlainTicket
from exchange_sim.market.model.prices import BUY, CENT, DOLLAR, SELL
from exchange_sim.market.model.ticket import Ticket

PLAIN = Ticket("A", "a", 7, "ABC", BUY, 500, 10 * DOLLAR)
ONE_AM_UTC = int(datetime(2026, 3, 4, 1, tzinfo=UTC).timestamp()) * 1_000_000


def fields_of(changes):
    """An empty value takes a tag out."""
    text = f"11=a|55=ABC|54=1|38=500|40=2|44=10|{changes}"
    fields = dict(field.split("=") for field in text.split("|") if field)
    return {tag: value for tag, value in fields.items() if value}


@pytest.mark.parametrize(
    ("changes", "terms"),
    [
        ("", {}),
        ("54=2", {"side": SELL}),
        ("54=5", {"side": SELL, "short": True}),
        ("54=8", {"cross": "regular"}),
        ("54=9", {"cross": "regular", "short": True}),
        ("40=1|44=", {"price": None}),
        ("40=1|44=0", {"price": None}),
        ("40=4", {"stop_price": 10 * DOLLAR}),
        ("40=4|99=9", {"stop_price": 9 * DOLLAR}),
        ("40=5|44=", {"price": None, "duration": "close"}),
        ("40=B", {"duration": "close"}),
        ("40=B|59=7", {"duration": "close"}),
        ("40=B|26001=Y", {"duration": "close", "closing_offset": True}),
        *[
            (f"59={code}", {"duration": duration})
            for code, duration in {
                "0": "day", "1": "gtc", "2": "open", "3": "ioc", "4": "fok", "7": "close"
            }.items()
        ],
        ("59=6|432=20260303", {"duration": "gtd", "expires": date(2026, 3, 3)}),
        (
            "59=6|126=20260304-01:00:00.000001999",
            {"duration": "gtd", "expires": date(2026, 3, 3), "expires_us": ONE_AM_UTC + 1},
        ),
        ("59=6|63=0", {"duration": "gtd"}),
        (
            "59=6|432=20260302|126=20260304-01:00:00",
            {"duration": "gtd", "expires": date(2026, 3, 2), "expires_us": ONE_AM_UTC},
        ),
        ("7739=01|126=20260304-01:00:00", {"conditional": "firm_up"}),
        ("18=M|7726=N", {"peg": "midpoint"}),
        ("59=3|126=20260304-01:00:00", {"duration": "ioc"}),
        ("111=200|26003=100", {"display": 200, "display_range": 100}),
        ("111=0", {}),
        ("110=200|6793=100", {"min_quantity": 200, "min_interaction": 100}),
        ("20221=Y", {"cancel_below_minimum": True}),
        *[(f"21={code}", {}) for code in "123"],
        ("21=5", {"protection": "cancel"}),
        ("21=6", {"protection": "reprice"}),
        ("7738=0", {}),
        ("7738=1", {"threshold_reprice": True}),
        ("18=9", {"post_only": True}),
        ("18=6", {"post_only": True}),
        ("54=2|18=0", {"side": SELL, "post_only": True}),
        ("18=1 2 5 B E F", {}),
        ("6761=Y", {"anonymous": True}),
        ("6757=12", {"jitney": True}),
        ("6791=Y", {"bypass": True}),
        ("7735=Y", {"long_life": True}),
        ("7726=Y", {"dark": True}),
        ("7723=N|7726=N|7735=N|6761=N|6783=N|63=0", {}),
        *[
            (changes, {"dark": True, "peg": peg})
            for code, peg in {"M": "midpoint", "R": "primary", "P": "market"}.items()
            for changes in (f"7726=Y|7723={code}", f"40=P|18={code}")
        ],
        ("7723=x|44=|211=-0.01", {"peg": "improvement", "price": None, "peg_offset": -CENT}),
        ("7726=Y|7723=C|40=P|44=", {"dark": True, "contra_midpoint": "only", "price": None}),
        ("7726=Y|7723=D|40=1", {"dark": True, "contra_midpoint": "sweep"}),
        ("7731=1", {"seek_dark": "better"}),
        ("7731=2", {"seek_dark": "up_to"}),
        ("7731=4", {"provide_dark": True}),
        *[
            (f"7713={code}|7714=K", {"self_trade": kind, "self_trade_key": "K"})
            for code, kind in {
                "NM": "newest", "OM": "oldest", "DM": "decrement", "EM": "manage", "XM": "no_match"
            }.items()
        ],
        ("7739=00|40=P|44=", {"conditional": "conditional", "price": None}),
        ("7739=01|26002=i", {"conditional": "firm_up", "invitation": "i"}),
        ("7739=02|26002=i", {"conditional": "firm_up_sweep", "invitation": "i"}),
        ("7739=03", {"conditional": "opt_in"}),
        *[
            (f"54=8|6773={kind[0].upper()}", {"cross": kind})
            for kind in ("internal", "basis", "vwap", "contingent", "nav")
        ],
        ("54=8|6773=S", {"cross": "extended"}),
        ("54=8|6781=12", {"cross": "regular", "jitney_buy": True}),
        ("54=8|6782=12", {"cross": "regular", "jitney_sell": True}),
        ("7729=0", {"short_exempt": True}),
        ("54=8|7729=1", {"cross": "regular"}),
        ("54=8|7729=2", {"cross": "regular", "short_exempt": True}),
        ("63=11", {"special_terms": "SettlType(63)=11"}),
        ("6783=Y", {"special_terms": "NonResident(6783)=Y"}),
        ("6751=T1", {"trader": "T1"}),
        ("65=WT", {"symbol": "ABC.WT"}),
    ],
)  # fmt: skip
def test_an_instruction(changes, terms):
    ticket, rejection = read_ticket(fields_of(changes), "A", 7)

    assert (replace(ticket, echo=""), rejection) == (replace(PLAIN, **terms), None)
    compacted, _ = read_ticket(fields_of(changes), "A", 7, may_be_plain=True)
    assert compacted == ticket
    given = {name for name in terms if terms[name] != getattr(PLAIN, name)}
    assert (type(compacted) is PlainTicket) == (given <= set(PlainTicket.__struct_fields__))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ("44=", "A limit order (40=2) needs a Price(44)"),
        ("40=B|44=", "A LOC order (40=B) needs a Price(44)"),
        ("54=2|18=9", "a sell, which takes 18=0"),
        ("18=0", "a buy, which takes 18=9"),
        ("18=M R", "ExecInst(18)=R"),
    ],
)
def test_an_order_that_cannot_be_read(changes, words):
    ticket, rejection = read_ticket(fields_of(changes), "A", 7)

    assert (ticket.symbol, ticket.quantity) == ("ABC", 0)
    assert words in rejection.text


@pytest.mark.parametrize(
    ("changes", "noted"),
    [
        ("6783=Y", "NonResident(6783)"),
        ("63=1", "SettlType(63)"),
        ("126=20260304-01:00:00|100=V", "ExDestination(100)"),
        ("40=B|100=V", "ExDestination(100)"),
    ],
)
def test_a_note_names_only_what_has_no_effect(changes, noted):
    ticket, _ = read_ticket(fields_of(changes), "A", 7)

    assert ticket.echo.endswith(f"58=No effect at this venue: {noted}\x01")


@pytest.mark.parametrize(
    ("order", "amendment", "same_as"),
    [
        ("44=9", "44=", "44=9"),
        ("", "40=1|44=", "40=1|44="),
        ("40=P|18=M|44=", "40=P|44=", "40=P|18=M|44="),
        ("40=4|99=9", "40=4", "40=4|99=9"),
        ("40=4|99=9", "", ""),
        ("59=6|432=20260302", "126=20260304-01:00:00", "59=6|126=20260304-01:00:00"),
        ("50=DESK|115=FUND", "50=OTHER", "50=OTHER"),
        ("58=first", "", ""),
        ("59=6|432=20260303|58=first", "59=1", "59=1"),
        ("59=6|432=20260303", "59=6", "59=6|432=20260303"),
        ("126=20260304-01:00:00", "59=0", "126=20260304-01:00:00|59=0"),
    ],
)
def test_what_an_amendment_keeps(order, amendment, same_as):
    old, _ = read_ticket(fields_of(order), "A", 7)

    amended = read_amendment(fields_of(amendment), Order("B1", old, 500, old.price, 500, 0))

    assert amended == read_ticket(fields_of(same_as), "A", 7)


def test_an_echo_that_the_first_release_stored_is_still_amended_and_reported():
    stored = replace(PLAIN, echo="58=mine\x0140=2\x016750=CL\x011=ACCT\x01")
    order = Order("B1", stored, 500, stored.price, 500, 0)

    amended, _ = read_amendment(fields_of("11=b"), order)
    report = present_state(order, Cancelled("Expired"), 0)
    body = execution_report(report, stored, Dialect(fix42=False, tsx=False), "now")

    assert amended.echo == "40=2\x016750=CL\x011=ACCT\x01"
    assert body.endswith("60=now\x0140=2\x011=ACCT\x0158=Expired\x01")


@pytest.mark.parametrize(
    ("changes", "reason", "words"),
    [
        ("44=", "MISSING_INSTRUCTION", "Price(44)"),
        ("44=1.0000001", "BAD_PRICE", "Price(44) 1.0000001"),
        ("111=1.5", "BAD_QUANTITY", "MaxFloor(111)"),
        ("432=2026W101", "BAD_EXPIRY", "ExpireDate(432)"),
        ("432=2026-03-03", "BAD_EXPIRY", "ExpireDate(432)"),
        ("126=tomorrow", "BAD_EXPIRY", "not tomorrow"),
        ("54=8|6773=Q", "BAD_VALUE", "(6773)=Q is not a valid value"),
        ("6783=maybe", "BAD_VALUE", "(6783)=maybe"),
        ("59=5", "UNSUPPORTED_INSTRUCTION", "(59)=5 (GOOD_TILL_CROSSING) is not supported"),
        ("18=G", "UNSUPPORTED_INSTRUCTION", "ExecInst(18)=G (ALL_OR_NONE)"),
        ("7739=00|7726=N", "CONFLICTING_INSTRUCTIONS", "(7726)=N"),
        ("201=1", "UNSUPPORTED_INSTRUCTION", "PutOrCall(201)=1"),
        ("640=0.5", "UNSUPPORTED_INSTRUCTION", "Price2(640)=0.5"),
    ],
)
def test_the_reason_that_an_order_cannot_be_read(changes, reason, words):
    _, rejection = read_ticket(fields_of(changes), "A", 7)

    assert rejection.reason.name == reason
    assert words in rejection.text


def test_zeros_that_pad_a_quantity_do_not_make_it_too_long():
    assert read_ticket(fields_of(f"38={500:025}"), "A", 7)[0].quantity == 500


@pytest.mark.parametrize(
    ("multiplier", "noted"), [("01", False), ("1.00", False), ("10", True), ("1.5", True)]
)
def test_a_usual_value_is_known_by_its_number(multiplier, noted):
    ticket, _ = read_ticket(fields_of(f"231={multiplier}"), "A", 7)

    assert ("ContractMultiplier(231)" in ticket.echo) == noted


def test_an_amendment_keeps_the_tags_that_only_the_sessions_dialect_knows():
    old = replace(PLAIN, unknown_tags="9999=x\x01")

    amended, _ = read_amendment(fields_of("11=b"), Order("B1", old, 500, old.price, 500, 0))

    assert amended.unknown_tags == "9999=x\x01"
