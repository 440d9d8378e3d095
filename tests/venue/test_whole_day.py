"""Three brokers trade a whole day through QuickFIX initiators that validate what they receive."""

import re
from contextlib import ExitStack
from decimal import Decimal

import pytest

from tests.support.initiator import Initiator
from tests.support.paths import STOCK
from tests.support.venues import order_body, pick, venue_process, write_config
from tests.support.wire import utc

BROKERS = (2, 5, 7)
BUY, SELL, CROSS = 1, 2, 8
ENDINGS = {"0": "accepted", "4": "cancelled", "5": "amended", "8": "rejected"}


class Day:
    """Each action returns what every broker was told about its orders, as short lines."""

    def __init__(self, venue, clients, fix42, tsx):
        self.venue, self.clients, self.fix42, self.tsx = venue, clients, fix42, tsx
        self.latest = {}  # the last report by ClOrdID

    def order(self, broker, *terms):
        return self.send(broker, "D", order_body(*terms))

    def rest(self, broker, client_id, *terms):
        assert self.order(broker, client_id, *terms) == {broker: [f"{client_id} accepted"]}

    def cancel(self, broker, client_id, original_id, side):
        return self.send(
            broker, "F", f"11={client_id}|41={original_id}|55=ABC|54={side}|60={utc()}"
        )

    def amend(self, broker, client_id, original_id, *terms):
        return self.send(broker, "G", f"41={original_id}|{order_body(client_id, *terms)}")

    def send(self, broker, msg_type, body):
        self.clients[broker].send(msg_type, body)
        return self._news(first=broker)

    def clock(self, to):
        self.venue.clock(to=to)
        return self._news()

    def at_close(self, limit=False):
        return ("40=B" if limit else "40=5") if self.fix42 else "59=7"

    def firm_up(self, conditional_id):
        report = self.latest[conditional_id]
        assert report["126"] == "20260302-16:00:00.500"  # half a second after 11:00 in Toronto
        invitation = report["26002"] if self.tsx else re.match(r"Invitation (\w+)", report["58"])[1]
        return f"7739=01|26002={invitation}"

    def broadcasts(self, msg_type):
        return [each for each in self.clients[2].received if each["35"] == msg_type]

    def _news(self, first=2):
        news = {}
        for broker in sorted(self.clients, key=lambda broker: broker != first):
            reports = [each for each in self.clients[broker].sync() if each["35"] not in "hf"]
            self.latest |= {report["11"]: report for report in reports}
            if reports:
                news[broker] = [self._line(report) for report in reports]
        return news

    def _line(self, report):
        if report["35"] == "9":
            return f"{report['11']} refused"
        if report["150"] in ENDINGS:
            return f"{report['11']} {ENDINGS[report['150']]}"
        assert report["39"] == ("2" if report["151"] == "0" else "1")
        assert report["150"] == (report["39"] if self.fix42 else "F")
        assert int(report["14"]) + int(report["151"]) == int(report["38"])
        return f"{report['11']} {report['32']} at {Decimal(report['31']):.2f}"


def opening(day):
    """10.00 has the most volume. The guaranteed sells go first, then the one at the price."""
    day.rest(2, "open", BUY, 1_000, "10.00")
    day.rest(5, "bid1", BUY, 200, "9.99")
    day.rest(5, "bid2", BUY, 200, "9.99")
    day.rest(7, "market", SELL, 200)
    day.rest(7, "better", SELL, 500, "9.99")
    day.rest(7, "at", SELL, 100, "10.00")
    day.rest(7, "above", SELL, 100, "10.01")

    assert day.clock("09:30") == {
        2: ["open 200 at 10.00", "open 500 at 10.00", "open 100 at 10.00"],
        7: ["market 200 at 10.00", "better 500 at 10.00", "at 100 at 10.00"],
    }
    assert day.latest["open"]["151"] == "200"
    assert day.cancel(2, "enough", "open", BUY) == {2: ["enough cancelled"]}
    assert day.amend(7, "offer", "above", SELL, 100, "10.02") == {7: ["offer amended"]}


def continuous(day):
    """Rules C.2.06(3)(a) and C.2.01: same broker, then Long Life or price setter, then time."""
    day.rest(2, "setter", BUY, 100, "10.00")
    day.rest(7, "own", BUY, 200, "10.00")
    day.rest(5, "long", BUY, 300, "10.00", "7735=Y")
    day.rest(7, "own-long", BUY, 400, "10.00", "7735=Y")

    news = day.order(7, "sweep", SELL, 1_000)

    assert [line for line in news[7] if line.startswith("sweep")] == [
        "sweep accepted",
        *(f"sweep {quantity} at 10.00" for quantity in (400, 200, 100, 300)),
    ]
    assert {"own-long 400 at 10.00", "own 200 at 10.00"} < set(news[7])
    assert (news[2], news[5]) == (["setter 100 at 10.00"], ["long 300 at 10.00"])
    assert day.amend(5, "bid", "bid1", BUY, 200, "10.00") == {5: ["bid amended"]}


def conditionals(day):
    """The quote is 10.00 to 10.02. The buyers share 75,000 as 4 to 5, to the nearest board lot."""
    assert day.clock("11:00") == {}
    day.rest(2, "maybe2", BUY, 40_000, None, "7739=00")
    day.rest(5, "maybe5", BUY, 50_000, None, "7739=00")

    assert day.order(7, "maybe7", SELL, 75_000, None, "7739=00") == {
        2: ["maybe2 cancelled"],
        5: ["maybe5 cancelled"],
        7: ["maybe7 accepted", "maybe7 cancelled"],
    }
    day.rest(2, "firm2", BUY, 40_000, None, day.firm_up("maybe2"))
    day.rest(5, "firm5", BUY, 50_000, None, day.firm_up("maybe5"))
    assert day.order(7, "firm7", SELL, 75_000, None, day.firm_up("maybe7")) == {
        2: ["firm2 33300 at 10.01", "firm2 cancelled"],
        5: ["firm5 41700 at 10.01", "firm5 cancelled"],
        7: ["firm7 accepted", "firm7 33300 at 10.01", "firm7 41700 at 10.01"],
    }


def closing(day):
    """Rule C.2.55. The Pegged LOC works at the reference price, 10.01, where all 1,000 pair off."""
    day.rest(2, "moc-buy", BUY, 1_000, None, day.at_close())
    day.rest(7, "loc", SELL, 300, "10.00", day.at_close(limit=True))
    day.rest(7, "moc-sell", SELL, 400, None, day.at_close())

    assert day.clock("15:50") == {}
    imbalance = day.broadcasts("f")[-1:]
    assert pick(imbalance, 326, 330, 331) == [("9", "1000", "700")]
    figures = ("10.01", "300", "700", "1", "600", "10.02", "10.01", "0.10")
    assert pick(imbalance, *range(26010, 26018)) == [figures if day.tsx else (None,) * 8]
    assert day.cancel(2, "regret", "moc-buy", BUY) == {2: ["regret refused"]}

    assert day.clock("15:57") == {}
    assert day.order(5, "late", SELL, 300, None, day.at_close()) == {5: ["late rejected"]}
    day.rest(5, "pegged", SELL, 300, "9.50", day.at_close(limit=True))

    assert day.clock("16:00") == {
        2: ["moc-buy 400 at 10.01", "moc-buy 300 at 10.01", "moc-buy 300 at 10.01"],
        5: ["pegged 300 at 10.01"],
        7: ["moc-sell 400 at 10.01", "loc 300 at 10.01"],
    }
    statuses = pick(day.broadcasts("f"), 326, 31)
    assert (len(statuses), statuses[-1]) == (60 + 1, ("18", "10.01"))  # one every 10 s, the close


def extended(day):
    """Rule C.2.54: the last sale price only. A cross passes its broker's own resting order."""
    assert day.clock("16:10") == {}
    assert day.order(2, "early", BUY, 100, "10.01") == {2: ["early rejected"]}
    assert day.cancel(5, "tidy", "bid2", BUY) == {5: ["tidy cancelled"]}

    assert day.clock("16:15") == {}
    assert day.order(2, "higher", BUY, 500, "10.05") == {2: ["higher rejected"]}
    day.rest(2, "after", BUY, 500, "10.01")
    assert day.order(7, "seller", SELL, 200, "10.01") == {
        2: ["after 200 at 10.01"],
        7: ["seller accepted", "seller 200 at 10.01"],
    }
    news = day.order(2, "cross", CROSS, 5_000, "10.01", "6773=S")
    assert news == {
        2: ["cross accepted"] * 2 + ["cross 5000 at 10.01"] * 2
    }  # each side is an order
    assert pick(day.clients[2].received[-2:], 54) == [("1",), ("2",)]

    assert day.clock("17:00") == {
        2: ["after cancelled"],
        5: ["bid cancelled"],
        7: ["offer cancelled"],
    }


@pytest.mark.parametrize("dialect", ["tsx", pytest.param("standard", marks=pytest.mark.slow)])
@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
def test_a_whole_day(tmp_path, version, dialect):
    dictionary = STOCK / f"{version.replace('.', '')}.xml" if dialect == "standard" else None
    if dictionary and not dictionary.exists():
        pytest.skip(f"QuickFIX's stock dictionaries are not in {STOCK}")
    config = write_config(
        tmp_path,
        clock={"date": "2026-03-02", "start": "09:00:00", "speed": 0},
        symbols=[{"symbol": "ABC", "prior_close": "10.02", "moc": True}],
        sessions=[
            {"comp_id": f"B{broker}", "broker": broker, "fix_version": version, "dialect": dialect}
            for broker in BROKERS
        ],
    )
    with venue_process(tmp_path, "--config", config) as venue, ExitStack() as stack:
        clients = {
            broker: stack.enter_context(
                Initiator(venue.fix_port, f"B{broker}", fix_version=version, dictionary=dictionary)
            )
            for broker in BROKERS
        }
        day = Day(venue, clients, fix42=version == "FIX.4.2", tsx=dialect == "tsx")

        for part in (opening, continuous, conditionals, closing, extended):
            part(day)

        assert [status["336"] for status in day.broadcasts("h")] == [
            "pre_open",
            "continuous",
            "moc_imbalance",
            "moc_freeze",
            "closing",
            "post_market_cancel",
            "extended",
            "closed",
        ]
        assert [(client.rejects, client.logons) for client in clients.values()] == [([], 1)] * 3
