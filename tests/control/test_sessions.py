"""Sessions by name, templates, aimed faults and dialects, over the API."""

from contextlib import ExitStack

import pytest

from tests.control.calls import log_on_to, refused
from tests.support.venues import pick, venue_in_thread


@pytest.fixture(scope="module")
def dialect(tmp_path_factory):
    path = tmp_path_factory.mktemp("dialects") / "firm.toml"
    path.write_text('[tags]\n7726 = 9726\n[values.7723]\nM = "2"\n')
    return path


@pytest.fixture(scope="module")
def venue(dialect):
    firm = {"comp_id": "FIRM", "broker": 4, "dialect": str(dialect), "broadcasts": False}
    with venue_in_thread(sessions=[firm]) as venue:
        yield venue


def add(venue, **settings):
    return venue.api("POST", "/api/sessions", {"broker": 5, "broadcasts": False} | settings)


def test_two_sessions_share_a_comp_id_and_are_told_apart_by_name(venue):
    add(venue, comp_id="OMS")
    add(venue, comp_id="OMS", name="prices", target="TSXVMD", role="market_data")
    with ExitStack() as stack:
        client = log_on_to(stack, venue, "TSXVMD", "OMS")

        on = [venue.api("GET", f"/api/sessions/{name}")["logged_on"] for name in ("OMS", "prices")]
        assert on == [False, True]
        venue.api("POST", "/api/sessions/prices/logout", {"text": "Bye"})
        assert client.expect("5")["58"] == "Bye"


def test_a_template_is_added_listed_and_removed(venue):
    assert add(venue, comp_id="QA-*", max_sessions=3)["max_sessions"] == 3
    with ExitStack() as stack:
        log_on_to(stack, venue, "TSXV", "QA-1").logout()

    assert venue.api("GET", "/api/sessions/QA-1")["made_from"] == "QA-*"
    assert [each["name"] for each in venue.api("GET", "/api/sessions")["templates"]] == ["QA-*"]
    venue.api("DELETE", "/api/sessions/QA-1")
    venue.api("DELETE", "/api/sessions/QA-*")
    assert venue.api("GET", "/api/sessions")["templates"] == []
    forged = {"comp_id": "QA-2", "broker": 5, "made_from": "QA-*"}
    assert refused(venue, "POST", "/api/sessions", forged)[0] == 422


def test_an_aimed_fault_rejects_the_second_sell(venue):
    add(venue, comp_id="AIMED")
    client = venue.log_on("AIMED")
    fault = {
        "kind": "reject_order",
        "skip": 1,
        "match": {"Side": "2"},
        "text": "No",
        "ord_rej_reason": 3,
    }

    [pending] = venue.api("POST", "/api/sessions/AIMED/faults", fault)["faults"]

    assert pending == fault | {"count": 1, "seconds": None}
    reports = [
        client.order(f"o{n}", side, 100, f"{8 + side}.00")[0] for n, side in enumerate((2, 1, 2))
    ]
    assert pick(reports, 39, 103) == [("0", None), ("0", None), ("8", "3")]
    assert reports[-1]["58"] == "No"


def test_a_dialects_tags_and_values_are_named_in_the_log(venue):
    assert pick(venue.log_on("FIRM").order("peg", 1, 100, "10.00", "9726=Y|7723=2"), 39) == [("0",)]

    [message] = venue.api("GET", "/api/messages", session="FIRM", msg_type="D", fields=True)[
        "messages"
    ]

    ours = {field["tag"]: field for field in venue.api("GET", "/api/fields")["fields"]}
    theirs = {
        field["tag"]: field for field in venue.api("GET", "/api/fields", session="FIRM")["fields"]
    }
    fields = {field["tag"]: field for field in message["fields"]}
    assert fields[9726]["name"] == theirs[9726]["name"] == ours[7726]["name"]
    assert fields[7723]["meaning"] == theirs[7723]["values"]["2"] == ours[7723]["values"]["M"]
    assert 7726 not in theirs
    assert "|9726=Y|7723=2|" in message["text"] and "|7726=Y|7723=M|" in message["translated"]


def test_a_caller_chooses_only_among_the_dialect_files_that_the_venue_uses(venue, dialect):
    private = dialect.with_name("private.toml")
    private.write_text("secret-key = 1")
    paths = [
        private,
        dialect.with_name("missing.toml"),
        dialect.parent,
        f"{dialect.parent}/./firm.toml",
    ]

    answers = {
        refused(venue, "POST", "/api/sessions", {"comp_id": "X", "broker": 5, "dialect": str(path)})
        for path in paths
    }

    [(status, detail)] = answers  # the same for each, so it tells nothing of the file
    assert (status, "secret-key" in detail) == (422, False)
    assert add(venue, comp_id="SISTER", dialect=str(dialect))["dialect"] == str(dialect)
    for body in (None, [], {"comp_id": "X", "broker": 5, "dialect": [str(private)]}):
        assert refused(venue, "POST", "/api/sessions", body)[0] == 422
