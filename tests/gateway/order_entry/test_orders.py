"""Orders over FIX: what the gateway itself decides, apart from the market's rules."""

import pytest

from exchange_sim.market.book.book import Book
from tests.support.venues import order_body, pick, venue_in_thread
from tests.support.wire import utc


@pytest.mark.parametrize("price", ["10", "10.0", "010.000", "10.", "10.0000000"])
@pytest.mark.parametrize("quantity", ["100", "100.0", "0100"])
def test_numbers_are_read_by_value(seven, price, quantity):
    assert pick(seven.order("a", 1, quantity, price), 150, 38, 44) == [("0", "100", "10.00")]


@pytest.mark.parametrize(
    ("extra", "number", "named"),
    [
        ("38=100.5", "103", ["OrderQty(38)", "100.5"]),
        ("38=0", "103", ["OrderQty(38)"]),
        ("38=-100", "103", ["OrderQty(38)"]),
        ("38=1000000000", "601", ["999,999,999"]),
        ("44=-1", "104", ["price", "-1.00"]),
        ("44=10.005", "105", ["off tick", "0.01"]),
        ("44=10.0000001", "104", ["Price(44)"]),
        ("44=99999.01", "601", ["99999.00"]),
        ("55=NOPE", "101", ["NOPE"]),
        ("54=3", "110", ["Side(54)=3"]),
        ("40=3|99=10.00", "110", ["OrdType(40)=3"]),
        ("40=1", "109", ["market", "Price(44)"]),
        ("40=P", "108", ["7723"]),
        ("40=B|59=3", "109", ["LOC", "IOC"]),
        ("59=5", "110", ["TimeInForce(59)=5"]),
        ("99=10.00", "109", ["StopPx(99)", "limit"]),
        ("18=G", "110", ["ExecInst(18)=G"]),
        ("18=0", "109", ["post only", "buy"]),
        ("7729=Y", "107", ["7729", "0, 1, 2, 3"]),
        ("7713=XX|7714=K", "107", ["7713", "NM"]),
        ("6750=ZZ", "107", ["6750"]),
        ("7735=yes", "107", ["7735"]),
        ("7738=2", "107", ["7738", "0, 1"]),
        ("7723=Q", "107", ["7723", "C, D, N"]),
        ("7731=3", "107", ["7731", "1, 2, 4"]),
        ("20221=1", "107", ["20221"]),
        ("6781=ABC", "107", ["6781"]),
        ("26003=-1", "103", ["26003"]),
        ("40=P|7723=N", "108", ["7723"]),
        ("18=M|7723=R", "109", ["ExecInst(18)=M", "7723"]),
        ("59=6|126=20260230-15:00:00", "112", ["126"]),
        ("59=6|126=20260302-14:59:59", "112", []),
        ("40=B|63=1", "113", ["63"]),
        ("6757=ABC", "107", ["6757"]),
        ("6773=I", "109", ["6773", "54"]),
        ("6793=lots|7726=Y", "103", ["6793"]),
        ("7739=00|7726=N", "109", ["conditional", "7726"]),
        ("59=6|432=20260230", "112", ["432"]),
        ("40=B|7726=Y", "109", ["MOC", "dark"]),
        ("38=10000|7739=00|6793=500", "109", ["conditional", "interaction size"]),
        ("38=50|59=4", "109", ["odd lot", "FOK"]),
        ("54=5|7729=0", "109", ["SME", "short sale"]),
    ],
)
def test_a_rejection_names_its_cause(seven, extra, number, named):
    seven.released = False
    (report,) = seven.order("a", 1, 100, "10.00", extra)

    assert pick([report], 11, 150, 39, 151, 6779) == [("a", "8", "8", "0", number)]
    assert "103" in report
    assert [word for word in named if word not in report["58"]] == []


def test_the_largest_quantity_and_price_are_taken(seven):
    assert pick(seven.order("a", 2, 999_999_999, "99999.00"), 150) == [("0",)]


def test_harmless_stock_tags_are_accepted(seven):
    extra = "15=CAD|21=2|47=A|63=0|114=N|167=CS|18=1 5"

    assert pick(seven.order("a", 1, 100, "10.00", extra), 150, 58) == [("0", None)]


def test_a_stock_instruction_with_no_effect_is_accepted_and_named(seven):
    reports = seven.order("a", 1, 500, "10.00", "210=100|389=0.01|58=mine")

    assert pick(reports, 150, 210) == [("0", None)]
    assert all(words in reports[0]["58"] for words in ("mine; No effect", "MaxShow(210)", "(389)"))


def test_echoed_tags_are_on_every_report(seven, nine):
    echoed = {"1": "ACCT", "6750": "CL", "6751": "TRADER1", "6763": "IA", "8025": "X", "7729": "0"}
    extra = "|".join(f"{tag}={value}" for tag, value in echoed.items())

    reports = seven.order("a", 1, 200, "10.00", extra)
    nine.order("b", 2, 100)
    reports += seven.sync() + seven.amend("a2", "a", 1, 300, "10.00") + seven.cancel("a3", "a2")

    assert pick(reports, 150) == [("0",), ("1",), ("5",), ("4",)]
    assert all(echoed.items() <= report.items() for report in reports)


@pytest.mark.parametrize("raw", ["Société".encode("latin-1"), "Société €".encode(), b"a=b"])
def test_text_comes_back_byte_for_byte(seven, raw):
    text = raw.decode("latin-1")

    reports = seven.order(text, 1, 100, "10.00", f"1={text}|58={text}")

    assert pick(reports, 11, 1, 58) == [(text, text, text)]


def test_an_amendment_keeps_what_it_leaves_out(venue, seven):
    seven.order("a", 1, 1000, "10.00", "111=200|59=1|6761=Y")

    seven.send("G", "11=b|41=a|55=ABC|54=1|40=2|44=10.01|60=20260302-15:00:00")

    assert pick(seven.sync(), 150, 38, 44, 111, 59, 6761) == [
        ("5", "1000", "10.01", "200", "1", "Y")
    ]
    assert venue.api("GET", "/api/symbols/ABC")["bids"] == [{"price": "10.01", "quantity": 200}]


@pytest.mark.parametrize("extra", ["55=XYZ", "54=2", "37=B1"])
def test_a_cancel_must_not_contradict_the_order(seven, extra):
    seven.order("a", 1, 100, "10.00")

    seven.send("F", f"11=b|41=a|{extra}")

    assert pick(seven.sync(), 35, 39, 434, 6779) == [("9", "0", "1", "107")]


def test_status_by_either_id_and_never_of_another_sessions_order(seven, nine):
    order_id = seven.order("a", 1, 100, "10.00")[0]["37"]

    for client in (seven, nine):
        client.send("H", "11=a")
        client.send("H", f"37={order_id}")

    assert pick(seven.sync(), 37, 20, 39, 151) == [(order_id, "3", "0", "100")] * 2
    assert pick(nine.sync(), 150, 39, 103) == [("I", "8", "5")] * 2


def test_an_unserved_type_gets_a_business_reject_but_a_business_reject_gets_nothing(seven):
    seven.send("R", "131=q|146=1|55=ABC")
    seven.send("j", "372=8|380=0")

    assert pick(seven.sync(), 35, 372, 380) == [("j", "R", "3")]


def test_drop_copies_get_their_brokers_fills_or_everything(venue, seven, nine):
    seven.order("a", 1, 100, "10.00")
    nine.order("b", 2, 100)
    venue.api(
        "POST", f"/api/trades/{venue.api('GET', '/api/trades')['trades'][0]['trade_id']}/bust"
    )

    assert pick(venue.clients["COPY7"].sync(), 11, 20, 32) == [("a", "0", "100"), ("a", "1", "100")]
    assert pick(venue.clients["ALL7"].sync(), 11, 150, 797) == [
        ("a", "0", "Y"),
        ("a", "F", "Y"),
        ("a", "H", "Y"),
    ]


def test_a_drop_copy_session_cannot_trade(venue):
    assert pick(venue.clients["COPY7"].order("a", 1, 100, "10.00"), 150, 6779) == [("8", "603")]


def test_the_rate_limit_rejects_the_excess_and_touches_no_one_else(venue, seven):
    slow = venue.clients["SLOW"]
    burst = [slow.build("D", order_body(f"a{n}", 1, 100, "9.00")) for n in range(6)]

    slow.send_raw(b"".join(burst))

    assert pick(slow.sync(), 150, 6779) == [("0", None)] * 5 + [("8", "602")]
    assert pick(seven.order("a", 1, 100, "9.00"), 150) == [("0",)]


@pytest.mark.parametrize(
    ("comp_id", "sent", "echoed"),
    [
        ("STOCK42", "40=2|59=7|6750=CL", ("B", None, None)),
        ("STOCK44", "40=B|6750=CL", ("2", "7", None)),
    ],
)
def test_the_standard_dialect_restates_a_loc_in_its_versions_form(venue, comp_id, sent, echoed):
    assert pick(venue.clients[comp_id].order("a", 1, 100, "10.00", sent), 40, 59, 6750) == [echoed]


def test_broadcasts_go_only_to_sessions_that_take_them(venue, seven):
    seven.order("a", 1, 300, extra="40=5")

    venue.clock(to="15:50:00")

    phase, imbalance = venue.clients["HEARS"].sync()
    assert pick([phase], 35, 336, 340) == [("h", "moc_imbalance", "5")]
    assert pick([imbalance], 326, 330, 331, 26010, 26011, 26012, 26013, 26014, 26015) == [
        ("9", "300", "0", "10.00", "300", "0", "1", "300", None)
    ]
    assert seven.sync() == []


def test_a_fill_can_be_made_to_beat_a_cancel_from_behind_other_orders(venue, seven, nine):
    nine.order("ahead", 1, 500, "10.01")
    seven.order("a", 1, 250, "10.00")
    venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": "fill_before_cancel"})

    *fills, refusal = seven.cancel("b", "a")

    assert pick(fills[-1:], 11, 39, 14) == [("a", "2", "250")]
    assert pick([refusal], 35, 102, 39) == [("9", "0", "2")]
    assert pick(nine.sync(), 39) == [("2",)]


def test_a_reset_tells_owners_and_repeats_no_id(venue, seven):
    (first,) = seven.order("a", 1, 100, "10.00")

    venue.api("POST", "/api/reset")
    cancelled, again = seven.sync() + seven.order("a", 1, 100, "10.00")

    assert pick([cancelled, again], 150, 58) == [("4", "The venue was reset"), ("0", None)]
    assert again["37"] != first["37"]
    assert len({first["17"], cancelled["17"], again["17"]}) == 3


def test_an_amendment_without_a_quantity_does_not_bring_busted_volume_back(venue, seven, nine):
    seven.order("a", 1, 500, "10.00")
    nine.order("b", 2, 100, "10.00")
    (trade,) = venue.api("GET", "/api/trades")["trades"]
    venue.api("POST", f"/api/trades/{trade['trade_id']}/bust")
    seven.sync()

    seven.send("G", f"11=a2|41=a|55=ABC|54=1|40=2|44=9.99|60={utc()}")

    assert pick(seven.sync(), 150, 38, 14, 151) == [("5", "400", "0", "400")]


def test_a_stop_price_of_zero_on_a_limit_order_is_only_filler(venue, seven):
    assert pick(seven.order("a", 1, 100, "10.00", "99=0"), 150) == [("0",)]
    assert venue.api("GET", "/api/symbols/ABC")["bids"][0]["quantity"] == 100


def test_long_texts_are_limited_by_session_and_day():
    text = f"58={'x' * 3_000}"
    with venue_in_thread(limits={"long_text_bytes": 4_000}) as venue:
        seven, nine = venue.log_on(), venue.log_on("BROKER9")

        answers = seven.order("a", 1, 100, "9.00", text) + seven.order("b", 1, 100, "9.00", text)
        answers += seven.order("c", 1, 100, "9.00") + nine.order("d", 1, 100, "9.00", text)
        venue.clock(to="2026-03-03T10:00")
        answers += seven.order("e", 1, 100, "9.00", text)[-1:]

    assert pick(answers, 35, 6779) == [("8", None), ("j", "601"), *[("8", None)] * 3]


def test_a_business_reject_is_not_answered_even_over_the_rate_limit(venue):
    slow = venue.clients["SLOW"]

    slow.send_raw(b"".join(slow.build("j", "372=8|380=0") for _ in range(12)))

    assert slow.sync() == []


@pytest.mark.parametrize(
    ("msg_type", "body"), [("R", "131=its id|146=1|55=ABC"), ("K", "66=its id")]
)
def test_a_business_reject_gives_the_requests_id_and_route(client, msg_type, body):
    client.send(msg_type, f"50=DESK|{body}")

    assert pick(client.sync(), 35, 57, 379, 380) == [("j", "DESK", "its id", "3")]


def test_a_cancel_or_an_amendment_may_name_the_order_by_its_order_id_alone(client, contra):
    order_id = client.order("a", 1, 100, "10.00")[0]["37"]

    contra.send("F", f"11=theft|37={order_id}")
    assert pick(contra.sync(), 35, 37, 41, 102) == [("9", "NONE", "NONE", "1")]
    client.send("G", f"37={order_id}|{order_body('b', 1, 200, '10.00')}")
    client.send("F", f"11=c|37={order_id}")
    client.send("F", "11=d")

    amended, cancelled, refused = client.sync()
    assert pick([amended, cancelled], 150, 11, 41) == [("5", "b", "a"), ("4", "c", "b")]
    assert pick([refused], 35, 102) == [("9", "1")]
    assert "OrigClOrdID(41) or OrderID(37)" in refused["58"]


def test_a_cancel_may_repeat_the_orders_terms(client):
    client.order("a", 1, 100, "10.00")

    client.send("F", f"41=a|{order_body('b', 1, 100, '10.00', '21=1|100=V|59=0')}")

    assert pick(client.sync(), 150) == [("4",)]


def test_a_display_of_zero_is_no_reserve(venue, seven):
    seven.order("a", 1, 500, "10.00", "111=0")
    seven.order("b", 1, 500, "9.99", "111=100")
    seven.amend("c", "b", 1, 500, "9.99", "111=0")

    assert [bid["quantity"] for bid in venue.api("GET", "/api/symbols/ABC")["bids"]] == [500, 500]


@pytest.mark.parametrize("duration", ["59=6", "59=6|432=20260303", "59=0", "59=1"])
def test_expire_time_ends_an_order_on_market_time(venue, client, duration):
    reports = client.order("a", 1, 100, "10.00", f"{duration}|126=20260302-15:30:00.250")
    venue.clock(to="10:30:00")
    assert client.sync() == []

    venue.clock(advance=0.25)

    assert pick(reports + client.sync(), 150, 126, 60) == [
        ("0", "20260302-15:30:00.250", "20260302-15:00:00.000"),
        ("4", "20260302-15:30:00.250", "20260302-15:30:00.250"),
    ]


@pytest.mark.parametrize(
    ("change", "ends"),
    [
        ("", "20260302-15:30:00.000"),
        ("126=20260303-15:45:00", "20260303-15:45:00.000"),
        ("432=20260303", "20260303-22:00:00.000"),
        ("59=0", "20260302-22:00:00.000"),
    ],
)
def test_an_amendment_keeps_moves_or_drops_the_expire_time(venue, seven, change, ends):
    seven.order("a", 1, 100, "0.25", "59=6|126=20260302-15:30:00", symbol="XYZ")
    assert pick(seven.amend("b", "a", 1, 200, "0.25", f"55=XYZ|{change}"), 150) == [("5",)]

    venue.clock(to="2026-03-03T18:00")

    assert pick(seven.sync(), 150, 60) == [("4", ends)]


def test_expire_time_cannot_free_a_moc_order_and_says_so(venue, seven):
    (accepted,) = seven.order("a", 1, 100, extra="40=5|126=20260302-15:30:00")

    venue.clock(to="11:00:00")

    assert accepted["58"] == "No effect at this venue: ExpireTime(126)"
    assert seven.sync() == []


def test_the_markets_note_does_not_hide_the_gateways(seven):
    (accepted,) = seven.order("a", 1, 100, "10.00", "7726=Y|7735=Y|100=V")

    assert "Long Life" in accepted["58"] and "ExDestination(100)" in accepted["58"]
    assert "ExDestination" not in seven.cancel("b", "a")[0]["58"]


ROUTE = "50=DESK|115=FUND|116=PM|142=YYZ"
ROUTED = ("DESK", "FUND", "PM", "YYZ")


def test_every_report_goes_back_the_way_that_its_request_came(venue, client, contra):
    client.send("D", f"{ROUTE}|{order_body('a', 1, 300, '10.00')}")
    reports = client.sync()
    contra.order("s", 2, 100, "10.00")
    reports += client.sync() + client.amend("b", "a", 1, 400, "10.00")
    client.send("D", f"{ROUTE}|{order_body('bad', 1, 0, '10.00')}")
    client.send("F", f"{ROUTE}|11=c|41=unknown")
    assert pick(reports + client.sync(), 57, 128, 129, 143) == [ROUTED] * 5

    client.send("H", "50=OTHER|11=b|55=ABC|54=1")
    client.send("D", f"50=OTHER|{order_body('b', 1, 300, '10.00')}")
    client.send("F", "50=OTHER|11=d|41=b")

    assert pick(client.sync(), 57, 128) == [("OTHER", None)] * 3
    assert not any("57" in copy for copy in venue.clients["ALL7"].sync())


PARTIES = "453=2|448=T1|447=D|452=11|802=1|523=desk|803=1|448=FIRM|447=D|452=1"


@pytest.mark.parametrize("comp_id", ["BROKER9", "STOCK44"])
def test_parties_are_echoed_whole_and_outlast_an_amendment(venue, contra, comp_id):
    client, likeness = venue.clients[comp_id], "354=7|355=x|453=9"
    client.send("D", f"{order_body('a', 1, 300, '10.00')}|{likeness}|{PARTIES}|526=second")
    client.sync()
    contra.order("s", 2, 100, "10.00")
    client.amend("b", "a", 1, 400, "10.00")
    client.amend("c", "b", 1, 500, "10.00", "453=1|448=NEW")

    *before, after = (text for text in client.texts if "|35=8|" in text)
    assert [PARTIES in text and "|526=second|" in text for text in before] == [True] * 3
    assert "|453=1|448=NEW|" in after and "T1" not in after


@pytest.mark.parametrize("comp_id", ["BROKER7", "STOCK42"])
def test_exec_broker_and_client_id_are_echoed(venue, comp_id):
    client = venue.clients[comp_id]
    client.send("D", order_body("a", 1, 300, "10.00", "76=007|109=FUND"))
    client.send("F", "11=b|41=unknown|76=007|109=FUND")

    assert pick(client.sync(), 35, 76, 109) == [("8", "007", "FUND"), ("9", "007", "FUND")]


def test_tags_that_the_first_release_lacked_go_back_only_to_their_sender(venue, seven):
    later = dict.fromkeys(map(str, [6759, 6774, 6794, 6797, 6798, *range(20201, 20213)]), "x")
    later |= {"7738": "1", "20221": "N", "6781": "12", "6782": "13", "63": "11"}
    seven.released = False

    (accepted,) = seven.order("a", 1, 100, "10.00", "|".join(map("=".join, later.items())))

    (copy,) = venue.clients["ALL7"].sync()
    assert accepted["150"] == "0" and later.items() <= accepted.items()
    assert later.keys() & copy.keys() == set()


@pytest.mark.parametrize(
    ("fault", "answer"),
    [
        ({"kind": "reject_order", "text": "No credit", "ord_rej_reason": 3}, ("8", "3", "604")),
        ({"kind": "throttle", "text": "No credit"}, ("8", "3", "602")),
    ],
)
def test_a_fault_words_its_own_rejection(venue, seven, fault, answer):
    venue.api("POST", "/api/sessions/BROKER7/faults", fault | {"skip": 1})

    _, rejected, _ = (seven.order(name, 1, 100, "10.00")[0] for name in "abc")

    assert pick([rejected], 150, 103, 6779, 58) == [(*answer, "No credit")]
    assert venue.api("GET", "/api/symbols/ABC")["bids"] == [{"price": "10.00", "quantity": 200}]


@pytest.mark.parametrize(
    ("kind", "response_to"), [("reject_cancel", "1"), ("reject_amendment", "2")]
)
def test_a_fault_refuses_one_request_and_leaves_the_order(venue, seven, kind, response_to):
    seven.order("a", 1, 100, "10.00")
    venue.api("POST", "/api/sessions/BROKER7/faults", {"kind": kind})

    (refused,) = seven.cancel("b", "a") if "cancel" in kind else seven.amend("b", "a", 1, 200, "9")

    assert pick([refused], 35, 39, 434, 6779) == [("9", "0", response_to, "604")]
    assert pick(seven.cancel("c", "a"), 150, 38) == [("4", "100")]


def test_a_status_requests_id_comes_back_where_the_dictionary_has_it(client):
    client.send("H", "11=a|55=ABC|54=1|790=ask")

    assert pick(client.sync(), 790) == [(None if client.fix42 and not client.tsx else "ask",)]


def test_an_injected_rejection_has_the_usual_code_unless_one_is_given(venue, nine):
    venue.api("POST", "/api/sessions/BROKER9/faults", {"kind": "reject_order"})

    assert pick(nine.order("a", 1, 100, "10.00"), 103, 6779) == [("99", "604")]


def test_a_status_request_for_an_unknown_order_id_needs_no_symbol(nine):
    nine.send("H", "37=B1|790=ask")

    assert pick(nine.sync(), 11, 37, 55, 54, 790) == [(None, "NONE", "[N/A]", "7", "ask")]


def test_the_order_id_of_a_rejected_duplicate_cannot_cancel_the_live_order(venue, seven):
    live = seven.order("a", 1, 100, "10.00")[0]["37"]
    seven.order("a", 1, 100, "10.00")
    (duplicate,) = venue.call(lambda inside: set(inside.market.orders) - {live})

    seven.send("F", f"11=b|37={duplicate}")

    assert pick(seven.sync(), 35, 102) == [("9", "1")]


def test_only_a_crosss_acknowledgement_or_rejection_has_its_own_side(seven):
    reports = seven.order("a", 9, 100, "10.00") + seven.order("b", 8, 100, "10.00", symbol="NOPE")

    assert pick(reports, 150, 54) == [("0", "9"), ("0", "9"), ("2", "1"), ("2", "5"), ("8", "8")]


def test_the_refusal_of_a_held_request_goes_back_the_orders_way(seven, contra):
    seven.send("D", f"50=DESK|{order_body('a', 1, 100, '10.00', '7735=Y')}")
    seven.cancel("b", "a")

    contra.order("s", 2, 100, "10.00")

    assert pick(seven.sync(), 35, 57) == [("8", "DESK"), ("9", "DESK")]


def test_an_answer_to_a_question_is_not_copied(venue, seven):
    seven.order("a", 1, 100, "10.00")
    for client_id in ("a", "unknown"):
        seven.send("H", f"11={client_id}")
    seven.sync()

    assert pick(venue.clients["ALL7"].sync(), 150) == [("0",)]


def test_a_request_that_meets_a_fault_in_the_venue_is_still_answered(venue, seven, monkeypatch):
    monkeypatch.setattr(Book, "rest", None)

    assert pick(seven.order("a", 1, 100, "10.00"), 150, 6779) == [("8", "605")]


def test_a_cancel_that_is_sent_again_gets_the_orders_status(nine):
    nine.order("a", 1, 100, "10.00")
    nine.cancel("c", "a")

    nine.send("F", "97=Y|11=c|41=a")

    assert pick(nine.sync(), 35, 150, 39, 11, 41) == [("8", "I", "4", "c", "a")]


def test_an_unreadable_sell_has_a_sells_order_id_and_names_its_tag(nine):
    (rejected,) = nine.order("a", 2, 100, "10.00", "40=4|99=10.0000001")

    assert (rejected["37"][0], rejected["39"]) == ("S", "8")
    assert "StopPx(99)" in rejected["58"]


def test_a_drop_copy_does_not_get_a_reject_code_that_was_injected_for_another_version(venue, seven):
    fault = {"kind": "reject_order", "ord_rej_reason": 7}
    venue.api("POST", "/api/sessions/BROKER7/faults", fault)

    reports = seven.order("a", 1, 100, "10.00") + venue.clients["ALL7"].sync()

    assert pick(reports, 103) == [("7",), ("99",)]
