"""Scripts with dialects, shared CompIDs, other marketplaces, TLS and limits."""

import subprocess

import pytest

from tests.support.venues import venue_in_thread, write_config

DIALECT = """
[tags]
7735 = 9735
[values.7723]
M = "2"
"""
ROUTED = """marketplaces: {ALPHA: {}, SLOW: {latency_ms: 50}}
symbols: {ABC: 10.00}
brokers: {A: 2, B: 3}
steps:
  - B sells 300 at 10.01 on ALPHA: {ClOrdID: offer}
  - B sells 300 at 10.02
"""
THROUGH = ("A buys 100 at 10.02: {ClOrdID: a}", "A expects Fill", "B expects Fill")


def test_a_dialect_is_spoken_on_the_wire_and_either_form_can_be_written(run, script, tmp_path):
    (tmp_path / "ours.toml").write_text(DIALECT)
    header = "symbols: {ABC: 10}\nbrokers: {A: {broker: 2, dialect: ours.toml}}\nsteps:\n"
    order = "A sends D: {Side: Buy, OrderQty: 100, Price: 10, %s}"
    path = script(
        order % "LongLife: Y",
        "A expects Accepted: {9735: Y}",
        order % "9735: Y",
        "A expects Accepted: {LongLife: Y}",
        order % "Undisplayed: Y, PegType: Midpoint",
        "A expects Accepted: {PegType: 2}",
        order % "9735: Y",
        "A expects Accepted: {9735: <absent>}",
        header=header,
    )

    outcome = run(path, "--json", tmp_path / "report.json")

    assert "line 11: A expected Accepted; the message differs in LongLife" in outcome.output
    report = (tmp_path / "report.json").read_text()
    assert ("|9735=Y|" in report, "|7723=2|" in report, "|7735=" in report) == (True, True, False)


def test_brokers_may_share_a_comp_id_and_have_their_tags_echoed(run, script):
    header = """symbols: {ABC: 10}
brokers:
  A: {broker: 2, unknown_tags: echo}
  PRICES: {broker: 2, comp_id: A, target: TSXVMD, role: market_data}
  OTHER: {broker: 3, name: B}
steps:
"""
    path = script(
        "A sends D: {Side: Buy, OrderQty: 100, Price: 10, 9999: mine}",
        "A expects Accepted: {9999: mine}",
        "PRICES sends SecurityStatusRequest: {324: x, Symbol: ABC, 263: 0}",
        "PRICES expects SecurityStatus: {SenderCompID: TSXVMD, TargetCompID: A}",
        "fault B: {kind: reject_order, skip: 1, match: {Symbol: ABC}, text: No, ord_rej_reason: 3}",
        "B buys 100 at 9",
        "B sends D: {Side: Buy, OrderQty: 100, Price: 9}",
        "B expects Rejected: {TargetCompID: OTHER, Text: No, OrdRejReason: 3}",
        header=header,
    )

    outcome = run(path)

    assert outcome.exit_code == 0, outcome.output


def test_steps_on_other_marketplaces(run, script):
    path = script(
        "book on ALPHA: {asks: [300 at 10.01]}",
        "book on TSXV: {asks: [300 at 10.02]}",
        "A sends D on SLOW: {Side: Buy, OrderQty: 100, Price: 9.99}",
        "A expects nothing on SLOW",
        "clock: +0.05 s",
        "A expects Accepted on SLOW: {OrderID: <capture slow>}",
        "nbbo: {bid: 9.99, ask: 10.01}",
        "venue cancels $slow",
        "A expects Cancelled on SLOW",
        "A buys 100 at 10.01 on ALPHA",
        "A expects Fill on ALPHA: {OrderID: <capture order>}",
        "venue busts last trade of $order",
        "A expects Busted on ALPHA",
        "B skips ExecutionReport on ALPHA",
        "outage ALPHA",
        "A expects disconnect on ALPHA",
        "B expects disconnect on ALPHA",
        "nbbo: {bid: none, ask: 10.02}",
        *THROUGH,
        "venue expects no violations",
        "restore ALPHA",
        "nbbo: {ask: 10.01}",
        header=ROUTED,
    )

    outcome = run(path)

    assert outcome.exit_code == 0, outcome.output


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ([*THROUGH, "venue expects no violations"], "expected no violations, but there is 1"),
        ([*THROUGH, "venue expects violation: {kind: lock}"], "! kind"),
        ([*THROUGH, "venue expects violation by B"], "! broker"),
        (["venue expects violation"], "but there is none"),
        (["nbbo: {ask: 10.02}"], "! ask"),
        (["A buys 100 at 10.01 on ALPHA"], "expected nothing more"),
    ],
)
def test_what_fails_on_other_marketplaces(run, script, steps, said):
    outcome = run(script(*steps, header=ROUTED))

    assert (outcome.exit_code, said in outcome.output) == (1, True), outcome.output


def test_a_running_venue_must_have_the_scripts_marketplaces(run, script):
    path = script(*THROUGH, "venue expects violation by A: {client_id: a}", header=ROUTED)
    marketplaces = [{"comp_id": "ALPHA"}, {"comp_id": "SLOW", "latency_ms": 50}]

    with venue_in_thread(marketplaces=marketplaces) as whole, venue_in_thread() as alone:
        outcome = run(path, "--url", whole.url)

        assert outcome.exit_code == 0, outcome.output
        assert "it needs the marketplace ALPHA" in run(path, "--url", alone.url).output


@pytest.mark.parametrize("https", [False, True])
def test_a_running_venue_with_tls(run, script, tmp_path, https):
    certificate, key = tmp_path / "venue.pem", tmp_path / "venue.key"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=venue"
    files = ["-out", certificate, "-keyout", key, "-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*request.split(), *files], check=True, capture_output=True)
    path = script(
        "A buys 100 at 10", "B sells 100 at 10", "A expects Fill", "B expects Fill", "A logs out"
    )

    with venue_in_thread(tls={"certificate": certificate, "key": key, "http": https}) as venue:
        trusting = run(path, "--url", venue.url, "--ca-file", certificate)
        wary = run(path, "--url", venue.url)

    assert venue.url.startswith("https") == https
    assert trusting.exit_code == 0, trusting.output
    assert (wary.exit_code > 0, "--ca-file" in wary.output) == (True, True), wary.output


def test_the_configured_file_limit_holds_for_scripts(run, script, tmp_path):
    path = script("A buys 100 at 10", more="#" * 20_000)
    config = write_config(tmp_path, limits={"file_bytes": 20_000})

    assert run(path, "--check").exit_code == 0
    assert "over the limit of 20,000 bytes" in run(path, "--config", config).stderr
