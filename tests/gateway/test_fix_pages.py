"""The FIX reference and the market data page show what the venue really says and reads."""

import re

from exchange_sim.fix.custom_tags import CUSTOM_TAGS
from exchange_sim.gateway.order_entry import order_tags, stock_tags
from tests.support.fix_clients import log_on_validating
from tests.support.paths import ROOT
from tests.support.venues import CONFIG, venue_in_thread

FIX, MARKET_DATA = ((ROOT / "docs" / name).read_text() for name in ("fix.md", "market-data.md"))


def shown(page, direction):
    return re.findall(rf"^    {direction} (.*)", page, re.MULTILINE)


def bodies(client):
    envelope = r"(?<![^|])(8|9|10|34|49|52|56)=[^|]*\|"
    return [re.sub(envelope, "", text)[:-1] for text in client.texts if "|35=0|" not in text]


def send(client, message):
    client.send(*message.removeprefix("35=").split("|", 1))
    client.sync()


def test_the_examples_are_real():
    order, *cancels = shown(FIX, ">")
    with venue_in_thread() as venue:
        seven, nine = (log_on_validating(venue, each) for each in CONFIG["sessions"])
        send(seven, order)
        nine.order("s", 2, 200, "10.00")
        nine.texts.clear()
        send(nine, *shown(MARKET_DATA, ">"))
        for cancel in cancels:
            send(seven, cancel)
        nine.sync()

    assert bodies(seven) == shown(FIX, "<")
    assert bodies(nine) == shown(MARKET_DATA, "<")


def test_every_tag_that_is_read_or_added_is_documented_and_no_other():
    prose = re.sub(r"^    .*", "", FIX, flags=re.MULTILINE)
    numbers = set(re.findall(r"\b\d+\b", prose))

    assert (order_tags.READ | stock_tags.ACTS) - numbers == set()
    assert {int(each) for each in numbers if int(each) > 1000} - {2021, 2026} == set(CUSTOM_TAGS)


def test_the_stock_tags_that_are_rejected_or_noted():
    rejected, noted, _ = re.findall(
        r"^\| The order is (?:rej|acc).*? \| (.*) \|", FIX, re.MULTILINE
    )

    for cell, decided in ((rejected, stock_tags.REJECTED), (noted, stock_tags.NOTED)):
        listed = re.findall(r"\((\d+)\)(?: other than (\w))?", cell)
        assert {tag: usual or None for tag, usual in listed} == decided
