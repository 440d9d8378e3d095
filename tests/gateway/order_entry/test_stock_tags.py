"""No stock tag of an order is passed over unless that was decided."""

from collections import Counter
from xml.etree import ElementTree

import pytest

from exchange_sim.fix import dictionary
from exchange_sim.gateway.order_entry.stock_tags import ACTS, HARMLESS, NOTED, REJECTED
from tests.support.paths import STOCK
from tests.support.venues import order_body, pick

SAMPLES = {
    "LOCALMKTDATE": "20260305",
    "UTCTIMESTAMP": "20260305-15:00:00",
    "MONTHYEAR": "202603",
    "BOOLEAN": "Y",
    "CURRENCY": "CAD",
    "COUNTRY": "CA",
}
# These do not stand alone.
WITH_OTHERS = {
    "78": "78=1|79=A",
    "232": "232=1|233=AMT",
    "386": "386=1|336=closing",
    "453": "453=1|448=A",
    "454": "454=1|455=A",
    "711": "711=1|311=A",
    "864": "864=1|865=1",
    **{str(tag + each): f"{tag}=1|{tag + 1}=x" for tag in (348, 350, 354) for each in (0, 1)},
}


def stock_fields(version, msg_type):
    """A sample of each field outside groups, and of each group, as wire text by tag."""
    path = STOCK / f"{version.replace('.', '')}.xml"
    if not path.exists():
        pytest.skip(f"QuickFIX's stock dictionaries are not in {STOCK}")
    root = ElementTree.parse(path).getroot()
    declared = {field.get("name"): field for field in root.find("fields")}
    components = {each.get("name"): each for each in root.iterfind("components/*")}

    def samples(parent):
        for child in parent:
            if child.tag == "component":
                yield from samples(components[child.get("name")])
                continue
            field = declared[child.get("name")]
            tag, values = field.get("number"), [value.get("enum") for value in field]
            value = SAMPLES.get(field.get("type"), values[-1] if values else "3")
            yield tag, WITH_OTHERS.get(tag, f"{tag}={value}")

    return dict(samples(root.find(f"messages/*[@msgtype='{msg_type}']")))


def test_every_stock_tag_of_an_order_or_amendment_is_decided_once():
    stock = {
        tag
        for version in dictionary.VERSIONS
        for kind in "DG"
        for tag in stock_fields(version, kind)
    }

    assert Counter([*ACTS, *REJECTED, *NOTED, *HARMLESS]) == Counter(stock)


@pytest.mark.parametrize("msg_type", "DG")
def test_each_tag_meets_what_was_decided(client, msg_type):
    client.order("0", 1, 100, "9.00")
    latest = "0"
    for tag, sample in stock_fields(client.fix_version, msg_type).items():
        if tag in ACTS or tag == "60":
            continue
        original = f"41={latest}|" if msg_type == "G" else ""
        client.send(msg_type, f"{original}{order_body(tag, 1, 100, '9.00')}|{sample}")
        (answer,) = client.sync()

        taken = answer["35"] == "8" and answer["150"] in "05"
        named = f"{dictionary.field_name(int(tag))}({tag})" in answer.get("58", "")
        assert (tag, taken, named) == (tag, tag not in REJECTED, tag not in HARMLESS), answer
        latest = tag if taken else latest


def test_a_value_that_asks_for_nothing_draws_no_note(nine):
    usual = "63=0|114=N|121=N|202=0|231=1.0|228=1|854=0|835=0|836=0|837=0|840=2|386=0"

    assert pick(nine.order("a", 1, 100, "10.00", usual), 150, 58) == [("0", None)]


@pytest.mark.parametrize(
    ("symbol", "suffix", "listed"),
    [("ABC", "WT", "ABC.WT"), ("ABC.WT", "WT", "ABC.WT"), ("ABC", "PR.A", "ABC.PR.A")],
)
def test_a_suffix_is_part_of_the_symbol(venue, client, contra, symbol, suffix, listed):
    contra.order("common", 2, 100, "10.00")
    contra.order("other", 2, 100, "10.01", symbol=listed)

    reports = client.order("a", 1, 300, "10.01", f"65={suffix}", symbol=symbol)
    reports += client.amend("b", "a", 1, 400, "10.01", f"55={symbol}")
    assert venue.api("GET", f"/api/symbols/{listed}")["bids"] == [
        {"price": "10.01", "quantity": 300}
    ]
    client.send("F", f"11=wrong|41=b|55={symbol}|65=DB")
    client.send("F", f"11=c|41=b|55={symbol}")
    refused, cancelled = client.sync()

    assert pick([*reports, cancelled], 55, 65) == [(symbol, suffix)] * 4
    assert (reports[1]["31"], refused["35"], cancelled["150"]) == ("10.01", "9", "4")
    assert venue.api("GET", "/api/symbols/ABC")["asks"] == [{"price": "10.00", "quantity": 100}]


def test_an_unlisted_suffix_does_not_trade_the_common_share(client):
    (report,) = client.order("a", 1, 100, "10.00", "65=RT")

    assert pick([report], 150, 103, 55, 65, 58) == [
        ("8", "1", "ABC", "RT", "Unknown symbol ABC.RT")
    ]


@pytest.mark.parametrize(
    ("symbol", "fitting", "contradicting"),
    [
        ("ABC", "15=CAD 167=CS 167=NONE 460=5 461=ESXXXX 423=2", "15=USD 167=OPT 167=WAR 460=4"),
        ("ABC", "461=XXXXXX", "461=OCXXXX 423=1 423=9"),
        ("ABC.WT", "167=WAR 461=RWXXXX", "167=CS"),
        ("ABC.PR.A", "167=PS", "167=CS"),
        ("ABC.DB", "167=CORP 167=CB 460=3 423=1", "167=CS 460=5"),
        ("ABC.U", "15=USD 167=CS", "15=CAD"),
    ],
)
def test_a_description_must_fit_the_symbol(nine, symbol, fitting, contradicting):
    for field in fitting.split():
        assert pick(nine.order(field, 1, 1000, "9.00", field, symbol), 150) == [("0",)], field
    for field in contradicting.split():
        (report,) = nine.order(field, 1, 1000, "9.00", field, symbol)
        (refusal,) = nine.amend(
            f"{field}!", fitting.split()[0], 1, 2000, "9.00", f"55={symbol}|{field}"
        )

        assert pick([report, refusal], 35, 6779) == [("8", "114"), ("9", "114")]
        assert "({})={}".format(*field.split("=")) in report["58"]
