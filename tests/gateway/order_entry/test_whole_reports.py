"""One whole message for each kind of report in each version, and each row of the code tables."""

import re

import pytest

from exchange_sim.gateway.dialect import Dialect
from exchange_sim.gateway.order_entry.report_codes import cxl_rej_reason, ord_rej_reason
from exchange_sim.market.model.rejections import RejectReason
from tests.support.paths import ROOT
from tests.support.venues import pick

ENVELOPE = {"8", "9", "10", "34", "49", "52", "56"}
NOW = "20260302-15:00:00.000"
ORDER = f"35=8|55=ABC|54=1|38=300|40=2|44=10.00|1=ACCT|11=a|14=0|151=300|6=0|60={NOW}"
NO_FILL = "20=0|32=0|31=0"
ONE_FILL = "32=100|31=10.00|14=100|151=200|6=10.00"
TRADE = "382=1|375=006|30=XTSX|75=20260302"


def parsed(text):
    return dict(field.split("=", 1) for field in text.split("|") if field)


class Life:
    """A bid of 300 at 10.00. In what is expected, `*` is any value."""

    def __init__(self, venue, client, contra):
        self.venue, self.client, self.contra = venue, client, contra

    def enter(self, extra=""):
        (accepted,) = self.client.order("a", 1, 300, "10.00", f"1=ACCT|{extra}")
        self.order_id = accepted["37"]
        return accepted

    def fill(self, quantity=100):
        self.contra.order("s", 2, quantity, "10.00")
        return self.client.sync()[0]

    def revise(self, action, change=None):
        (trade,) = self.venue.api("GET", "/api/trades")["trades"]
        self.venue.api("POST", f"/api/trades/{trade['trade_id']}/{action}", change)
        return self.client.sync()[0]

    def check(self, message, both, fix42="", fix44="", tsx="", base=ORDER):
        client = self.client
        of_version, of_dialect = fix42 if client.fix42 else fix44, tsx if client.tsx else ""
        ids = f"37={self.order_id}" + ("|17=*" if base is ORDER else "")
        expected = parsed(f"{ids}|{base}|{both}|{of_version}|{of_dialect}")
        body = {tag: value for tag, value in message.items() if tag not in ENVELOPE}
        assert {t: "*" if expected.get(t) == "*" else v for t, v in body.items()} == expected


@pytest.fixture
def life(venue, client, contra):
    return Life(venue, client, contra)


def test_acknowledgement(life):
    accepted = life.enter()

    life.check(accepted, "150=0|39=0", NO_FILL)
    assert re.fullmatch(r"B20260302\d{9}", accepted["37"])


def test_partial_fill(life):
    life.enter()

    fill = life.fill()

    life.check(fill, f"39=1|{ONE_FILL}|{TRADE}", "150=1|20=0", "150=F|851=1", "6780=XPP00000S")


def test_active_fill(life):
    life.contra.order("s", 2, 300, "9.99", "6761=Y")

    accepted, fill = life.client.order("a", 1, 300, "10.00", "1=ACCT")

    life.order_id = accepted["37"]
    both = f"39=2|32=300|31=9.99|14=300|151=0|6=9.99|{TRADE}|375=001"
    life.check(fill, both, "150=2|20=0", "150=F|851=2", "6780=XAP000000")


def test_amendment_and_cancel(life):
    life.enter()

    (amended,) = life.client.amend("b", "a", 1, 200, "9.99")
    (cancelled,) = life.client.cancel("c", "b")

    life.check(amended, "150=5|11=b|41=a|38=200|151=200|44=9.99", f"39=5|{NO_FILL}", "39=0")
    life.check(cancelled, "150=4|39=4|11=c|41=b|38=200|151=0|44=9.99|58=*", NO_FILL)


def test_unsolicited_cancel(life):
    life.enter()

    life.venue.api("POST", "/api/reset")

    life.check(life.client.sync()[0], "150=4|39=4|151=0|58=The venue was reset", NO_FILL)


@pytest.mark.parametrize("code", "6E")
def test_pending_request_and_a_fill_meanwhile(life, code):
    life.enter("7735=Y")

    client = life.client
    (pending,) = client.cancel("b", "a") if code == "6" else client.amend("b", "a", 1, 500, "10.00")
    fill = life.fill()
    busted = life.revise("bust")

    life.check(pending, f"150={code}|39={code}|11=b|41=a|58=*", NO_FILL, tsx="7735=Y")
    life.check(fill, f"39={code}|{ONE_FILL}|{TRADE}", "150=1|20=0", "150=F|851=1", "7735=Y|6780=*")
    assert pick([busted], 150, 39) == [("0" if client.fix42 else "H", code)]


def test_rejection_in_a_halt(life):
    life.venue.api("POST", "/api/symbols/ABC/halt", {"full": True})

    rejected = life.enter()

    life.check(rejected, "150=8|39=8|151=0|103=2|58=*", NO_FILL, tsx="6779=203")


def test_duplicate(life):
    life.enter()
    life.fill()

    (rejected,) = life.client.order("a", 2, 900, "0.30", symbol="XYZ")

    life.check(rejected, "150=8|39=1|14=100|151=200|6=10.00|103=6|58=*", NO_FILL, tsx="6779=102")


def test_trigger(life):
    life.enter("40=4|99=10.05")

    life.contra.order("cross", 8, 100, "10.05")

    both = "150=D|39=0|40=4|99=10.05|58=*"
    life.check(life.client.sync()[0], both, f"378=4|{NO_FILL}", "378=8")


def test_reprice(life):
    life.venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.90", "ask": "10.00"})

    accepted, repriced = life.client.order("a", 1, 300, "10.00", "1=ACCT|21=6")

    life.order_id = accepted["37"]
    life.check(repriced, "150=D|39=0|44=9.99|378=3|58=*", NO_FILL, tsx="21=6")


def test_reduction(life):
    life.enter("7713=DM|7714=K")

    reports = life.client.order("s", 2, 100, "10.00", "7713=DM|7714=K")

    (reduced,) = (report for report in reports if report["150"] == "D")
    life.check(reduced, "150=D|39=0|38=200|151=200|378=5|58=*", NO_FILL, tsx="7713=DM|7714=K")


def test_correction_and_bust(life):
    life.enter()
    fill = life.fill()

    corrected = life.revise("correct", {"price": "9.98"})
    busted = life.revise("bust")

    both = f"39=1|19={fill['17']}|{ONE_FILL}|31=9.98|6=9.98|58=*"
    life.check(corrected, both, "150=1|20=2", "150=G")
    both = f"39=0|19={corrected['17']}|32=100|31=9.98|38=200|151=200|58=*"
    life.check(busted, both, "150=0|20=1", "150=H")


def test_status(life):
    life.enter()

    life.client.send("H", "11=a|55=ABC|54=1")
    life.client.send("H", "11=z|55=ABC|54=1")
    known, unknown = life.client.sync()

    life.check(known, "17=0|39=0", f"150=0|{NO_FILL}|20=3", "150=I")
    none = f"35=8|37=NONE|17=0|11=z|55=ABC|54=1|39=8|103=5|151=0|14=0|6=0|60={NOW}|58=*"
    life.check(unknown, "", f"150=8|{NO_FILL}|20=3", "150=I", "6779=501", base=none)


def test_the_answer_about_an_unknown_order_keeps_its_reason_beside_the_requests_id(nine):
    nine.send("H", "11=z|55=ABC|54=1|790=ask")

    assert pick(nine.sync(), 790, 103, 6779) == [("ask", "5", "501")]


def test_a_fill_that_is_off_the_tape_keeps_its_markers(seven):
    seven.order("s", 2, 100, "10.00", "7713=EM|7714=K")

    _, *fills = seven.order("b", 1, 100, "10.00", "7713=EM|7714=K")

    assert pick(fills, 7733, 6780) == [("Y", "XAP000000"), ("Y", "XPP00000S")]


def test_invitation(life):
    life.venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.98", "ask": "10.00"})
    life.enter("38=10000|7739=00|126=20260302-20:00:00")

    life.contra.order("s", 2, 10_000, "9.90", "7739=00")

    both = "150=4|39=4|38=10000|151=0|126=20260302-15:00:00.500|58=*"
    life.check(life.client.sync()[0], both, NO_FILL, tsx="7739=00|26002=*")


def test_cancel_reject(life):
    life.enter()
    life.client.amend("b", "a", 1, 200, "10.00")

    (stale,) = life.client.cancel("c", "a")
    (too_few,) = life.client.amend("d", "b", 1, 0, "10.00")

    base = f"35=9|39=0|102=2|60={NOW}|58=*"
    life.check(stale, "11=c|434=1", "41=a", "41=b", "6779=503", base=base)
    life.check(too_few, "11=d|41=b|434=2", tsx="6779=103", base=base)


def test_the_documented_values_of_102_and_103():
    row = r"^\| \d{3} \| `(\w+)` \| ([^|]+) \| ([^|]+) \|"
    rows = re.findall(row, (ROOT / "docs" / "fix.md").read_text(), re.MULTILINE)

    assert len(rows) == len(RejectReason)
    for name, *cells in rows:
        for cell, code in zip(cells, (ord_rej_reason, cxl_rej_reason), strict=True):
            if cell != "none":
                in_44, in_42 = (
                    code(RejectReason[name], Dialect(v, tsx=True)) for v in (False, True)
                )
                assert (name, cell) == (name, in_44 if in_44 == in_42 else f"{in_44} ({in_42})")


def test_each_position_of_exchange_admin(venue, seven, contra):
    def markers(*orders):
        for number, (client, *terms) in enumerate(orders):
            client.order(f"{len(seven.texts)}-{number}", *terms)
        seven.sync()

    venue.api("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.98", "ask": "10.02"})
    markers((contra, 2, 100, None, "7726=Y|7723=M"), (seven, 1, 100, "10.02"))
    markers((seven, 1, 100, "10.01", "40=4"), (contra, 2, 200, "10.01"), (contra, 1, 100, "10.01"))
    venue.api("POST", "/api/symbols/ABC/halt")
    markers((seven, 1, 100, "10.00"), (contra, 2, 100, "10.00"))
    venue.api("POST", "/api/symbols/ABC/resume")
    markers((seven, 1, 100, None, "40=5"), (contra, 2, 100, None, "40=5"))
    venue.clock(to="16:15:00")
    markers((seven, 8, 100, "10.00", "6773=S"))

    dark, triggered, opening, closing, extended, _ = re.findall(
        r"\|6780=(\w+)", "".join(seven.texts)
    )
    assert (dark, triggered, closing) == ("XAP0D0000", "XAP0000A0", "XPM000000")
    assert (opening[2], extended[2]) == ("O", "E")


def test_a_managed_self_trade_is_marked(seven):
    seven.order("a", 1, 100, "10.00", "7713=EM|7714=K")

    assert pick(seven.order("b", 2, 100, "10.00", "7713=EM|7714=K"), 7733) == [
        (None,),
        ("Y",),
        ("Y",),
    ]


def test_each_broadcast_of_a_day(venue, seven, contra):
    def heard(*tags):
        return pick(
            (each for each in contra.sync() if each["35"] == "f" and each["55"] == "ABC"), *tags
        )

    venue.api("POST", "/api/symbols/ABC/halt")
    venue.api("POST", "/api/symbols/ABC/resume")
    assert heard(325, 326, 26018) == [("Y", "2", "halted"), ("Y", "3", "continuous")]
    seven.order("bid", 1, 500, "9.00")
    seven.order("moc", 2, 300, extra="40=5")
    venue.clock(to="15:50:00")
    assert heard(326, 330, 331, *range(26010, 26018)) == [
        ("10", "0", "300", "10.00", "300", "0", "2", "300", "9.00", None, "10.00")
    ]
    venue.clock(to="15:59:59")
    contra.sync()
    venue.clock(to="16:10:00")
    assert heard(326, 26018, 31) == [
        ("1", "price_extension", None), ("10", None, None), ("18", "closed", "9.00")
    ]  # fmt: skip
    venue.clock(to="2026-03-03T07:00")
    seven.order("market", 1, 100)
    seven.order("few", 1, 500)
    seven.order("offer", 2, 100, "9.00")
    venue.clock(to="09:30:00")
    assert heard(326, 26018) == [("1", "opening_delayed")]

    assert re.findall(r"\|336=(\w+)\|340=(\d)", "".join(contra.texts)) == [
        ("moc_imbalance", "5"), ("moc_freeze", "5"), ("closing", "3"), ("post_market_cancel", "3"),
        ("extended", "2"), ("closed", "3"), ("pre_open", "4"), ("continuous", "2"),
    ]  # fmt: skip
