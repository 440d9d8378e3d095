"""Every kind of expectation can fail, and a failure says where and how."""

import json
import re
from xml.etree import ElementTree

import pytest

from exchange_sim.gateway import outbound
from exchange_sim.scripts.client import Received, invalidity
from exchange_sim.settings.models import SessionSettings

ORDER = "A sends NewOrderSingle: {ClOrdID: a, Side: Buy, OrderQty: 100, Price: 10.00}"
BOOK = "A sends raw: 35=V|262=x|263=0|264=0|267=1|269=0|146=1|55=ABC"


def test_a_failure_shows_the_line_and_both_values_by_name(run, script):
    path = script(ORDER, "A expects 8: {54: Sell, Price: 10, LeavesQty: 200, Text: <any>}")

    outcome = run(path)

    assert outcome.exit_code == 1
    assert f"{path}, line 5: A expected 8" in outcome.output
    rows = [re.split(r"  +", line.strip()) for line in outcome.output.splitlines()]
    assert ["! Side (54)", "2 (SELL)", "1 (BUY)"] in rows
    assert ["Price (44)", "10", "10.00"] in rows
    assert ["! LeavesQty (151)", "200", "100"] in rows
    assert ["! Text (58)", "<any>", "<absent>"] in rows


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ([ORDER, "B expects nothing"], "A expected nothing more, but got ExecutionReport"),
        ([ORDER, "A expects nothing"], "line 5: A expected nothing more"),
        ([ORDER, "A expects nothing for 20 s"], "line 5: A expected nothing more"),
        ([ORDER, "A skips SecurityStatus", "B logs out"], "A expected nothing more"),
        ([ORDER, "A disconnects", "B logs out"], "line 5: A expected nothing more"),
        (["fault A: {kind: delay, seconds: 0.5}", ORDER, "B logs out"], "nothing more"),
        (["fault A: {kind: disconnect}", "B logs out"], "but got a disconnect"),
        ([ORDER, "A expects Fill"], "differs in ExecType"),
        ([ORDER, "A expects Heartbeat"], "differs in MsgType"),
        ([ORDER, "A expects Accepted: {ClOrdID: A}"], "differs in ClOrdID"),
        ([ORDER, "A expects Accepted: {Price: <absent>}"], "differs in Price"),
        ([ORDER, "A expects Accepted: {Price: <not 10>}"], "differs in Price"),
        ([ORDER, "A expects Accepted: {ClOrdID: <contains b>}"], "differs in ClOrdID"),
        ([ORDER, "A expects Accepted: {StopPx: <capture x>}"], "differs in StopPx"),
        ([ORDER, "A expects disconnect"], "expected disconnect, but got ExecutionReport"),
        (["fault A: {kind: garble}", ORDER, "A expects Accepted"], "but got a garbled message"),
        (["A buys 100 at 10.001"], "expected its order to be accepted"),
        (["A logs out", "A buys 100 at 10"], "line 5: A is not connected"),
        (["A logs on"], "A is already connected"),
        (["A buys 100 at 10", "book: {bids: 100 at 10.01}"], "[100 at 10.01]  [100 at 10.00]"),
        (["A buys 100 at 10", BOOK, "A expects W: {268: [{270: 9}]}"], "differs in 1: MDEntryPx"),
        (["A buys 100 at 10", BOOK, "A expects W: {268: []}"], "differs in NoMDEntries"),
        (["clock: 9:00", "A logs out"], "line 4: The venue refused the step"),
    ],
)
def test_what_fails(run, script, steps, said):
    outcome = run(script(*steps))

    assert (outcome.exit_code, said in outcome.output) == (1, True), outcome.output


def test_a_message_that_never_comes(run, script):
    outcome = run(script("A expects Fill", more="timeout: 2"))

    assert "line 4: A expected Fill, but nothing came in 2 s" in outcome.output


def test_an_invalid_message_from_the_venue_fails_the_script(run, script, monkeypatch):
    write = outbound.execution_report
    monkeypatch.setattr(outbound, "execution_report", lambda *of: write(*of) + "4999=1\x01")

    outcome = run(script("A buys 100 at 10.00"))

    assert outcome.exit_code == 1
    assert re.search("A was sent an invalid message .*4999", outcome.output)


def test_a_custom_tag_is_invalid_in_the_standard_dialect():
    text = "8=FIX.4.2|9=0|35=f|34=1|49=V|52=20260302-15:00:00|56=A|55=ABC|26018=closed|10=000|"
    message = Received("message", text.replace("|", "\x01"))

    assert invalidity(message, SessionSettings(comp_id="A", broker=1)) is None
    assert "26018" in invalidity(
        message, SessionSettings(comp_id="A", broker=1, dialect="standard")
    )


def test_steps_on_different_connections_keep_their_order(run, script):
    sends = [
        f"{'AB'[n % 2]} sends D: {{Side: Buy, OrderQty: {n + 1}00, Price: 10}}" for n in range(20)
    ]
    fills = [f"C expects Fill {n + 1}00 at 10" for n in range(20)]
    header = "symbols: {ABC: 10}\nbrokers: {A: 2, B: 3, C: 4}\nsteps:\n"

    outcome = run(
        script(*sends, "C sells 21000 at 10", *fills, "A skips 8", "B skips 8", header=header)
    )

    assert outcome.exit_code == 0, outcome.output


def test_reports_keep_text_as_text_and_hide_passwords(run, script, tmp_path):
    header = "symbols: {ABC: 10}\nbrokers: {A: {broker: 2, password: hunter2}}\nsteps:\n"
    send = 'A sends D: {ClOrdID: "<script>\\e[2J", Side: Buy, OrderQty: 100, Price: 10}'
    script(send, "A expects Accepted: {ClOrdID: x}", header=header, more='name: "<b>\\x02 & é"')
    script("A logs out", name="good.yml")
    files = {kind: tmp_path / "out" / kind for kind in ("junit", "html", "json")}

    outcome = run(tmp_path, *(f"--{kind}={path}" for kind, path in files.items()))

    texts = {kind: path.read_text("utf-8") for kind, path in files.items()}
    assert "1 passed, 1 failed" in outcome.output
    for text in (outcome.output, *texts.values()):
        assert "hunter2" not in text
        assert "\x1b" not in text
    root = ElementTree.fromstring(texts["junit"].encode())
    assert (root.get("tests"), root.get("failures")) == ("2", "1")
    assert root.find(".//failure/..").get("name") == "<b>\\x02 & é"
    assert "554=********" in root.find(".//failure/../system-out").text
    assert "&lt;script&gt;" in texts["html"]
    assert not re.search("<script|src=|href=", texts["html"])
    assert "<i>Side</i> 1 (BUY)" in texts["html"]
    report = json.loads(texts["json"])
    assert [result["verdict"] for result in report["results"]] == ["passed", "failed"]
    assert (report["facts"]["rulebook"], report["facts"]["seed"]) == ("2022", "1")
