"""Scripts that face the user's system: what passes, and above all what must not."""

import asyncio
import json
import os
import shlex
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest

from exchange_sim.control.server import running
from exchange_sim.gateway import gate
from exchange_sim.resources import CONFIG
from exchange_sim.scripts.embedded import play_on_venue
from exchange_sim.scripts.load import load_scripts
from exchange_sim.scripts.shell import with_quotes
from tests.support.venues import command, venue_in_thread

PUPPET = [sys.executable, "-S", str(Path(__file__).with_name("puppet.py"))]
EXEC = f"{shlex.join(PUPPET)} {{fix_port}}"
HEADER = "symbols: {ABC: 10.00}\nbrokers: {OMS: {broker: 7, external: Y}, B: 3}\nsteps:\n"

BUY = "tell OMS: 35=D|11=a|55=ABC|54=1|38=1000|40=2|44=10.00|1=X"
SELL = "tell OMS: 35=D|11=b|55=ABC|54=2|38=200|40=2|44=10.50"
CANCEL = "tell OMS: 35=F|11=c|41=a|55=ABC|54=1"
TAKE = "venue expects NewOrderSingle from OMS"
QUIET = "venue expects nothing from OMS"


@pytest.fixture
def face(run, script):
    def play(*steps, options=(), header=HEADER, more=""):
        return run(script(*steps, header=header, more=more), "--exec", EXEC, *options)

    return play


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def test_a_request_waits_until_a_step_takes_it(face):
    outcome = face(
        "venue expects Logon from OMS: {HeartBtInt: 30}",
        BUY,
        "venue holds NewOrderSingle from OMS",
        "book: {bids: []}",
        TAKE + ": {OrderQty: 1,000, Account: <any>, ClOrdID: <capture id>, OrderID: <capture o>}",
        "book: {bids: [1,000 at 10.00]}",
        CANCEL,
        "venue holds OrderCancelRequest from OMS",
        "B sells 1,000 at 10.00",
        "B expects Fill 1,000 at 10.00",
        "venue expects OrderCancelRequest from OMS: {OrigClOrdID: $id, answer: {CxlRejReason: 0}}",
        "OMS expects Fill: {ExecID: <capture fill>, OrderID: $o}",
        "venue busts trade $fill",
        "B expects Busted 1,000 at 10.00",
        "OMS expects Busted: {ExecRefID: $fill}",
        QUIET,
    )

    assert outcome.exit_code == 0, outcome.output


def test_the_counterparty_need_not_expect_its_side_of_a_bust(face):
    bust = ("B sells 300 at 10.00", "B expects Fill 300 at 10.00", "venue busts last trade of $o")

    outcome = face(BUY, TAKE + ": {OrderID: <capture o>}", *bust, *bust, QUIET + " for 0.1 s")

    assert outcome.exit_code == 0, outcome.output


def test_any_order_free_flow_and_comings_and_goings(face):
    outcome = face(
        BUY,
        SELL,
        TAKE + " in any order: {Side: Sell, answer: Accepted}",
        "book: {bids: [], asks: [200 at 10.50]}",
        "venue allows everything from OMS",
        "book: {bids: [1000 at 10.00]}",
        CANCEL,
        "OMS expects Cancelled",
        "venue allows nothing from OMS",
        "tell OMS: hang up",
        "venue expects disconnect from OMS",
        "tell OMS: log on",
        "OMS logs on",
        "tell OMS: 35=5",
        "venue expects Logout from OMS",
    )

    assert outcome.exit_code == 0, outcome.output


@pytest.mark.parametrize(
    ("steps", "said"),
    [
        ([BUY, TAKE + ": {OrderQty: 900}"], "differs in OrderQty (38)"),
        ([BUY, SELL, TAKE + ": {Side: Sell}"], "differs in Side (54)"),
        ([BUY, "venue expects OrderCancelRequest from OMS"], "differs in MsgType"),
        ([BUY, TAKE + ": {LeavesQty: 1000}"], "differs in LeavesQty"),  # only the answer has it
        ([BUY, TAKE + ": {Text: <capture x>}"], "answer to OMS's NewOrderSingle is not as"),
        ([BUY + "|59=6", TAKE + ": {answer: Accepted}"], "differs in ExecType"),
        ([BUY, SELL, TAKE], "After this last step, the venue expected nothing more from OMS"),
        ([BUY, "venue holds D from OMS"], "expected nothing more from OMS, but got NewOrderSingle"),
        ([BUY, QUIET + " for 60 s"], "line 5: The venue expected nothing more"),
        ([BUY + "|4999=1", TAKE], "session Reject of its NewOrderSingle: Tag (4999) is '1'"),
        ([BUY + "|-1=3|0=1", TAKE], "session Reject of its NewOrderSingle"),
        ([BUY.replace("|54=1", ""), TAKE], "Side (54) is missing"),
        (["tell OMS: reject", BUY, TAKE], "of the venue's ExecutionReport: ExecType (150) is '0'"),
        (["tell OMS: 35=j|372=8|380=0", "book: {bids: []}"], "but got BusinessMessageReject"),
        ([BUY, TAKE, "tell OMS: exit 3", QUIET + " for 60 s"], "OMS disconnected with no Logout"),
        (["tell OMS: exit 3", TAKE], "the system exited with status 3\n"),
        (["tell OMS: hang up", "book: {bids: []}"], "no Logout, which no step expected"),
        (["tell OMS: 35=5", QUIET], "but OMS logged out"),
        (["fault OMS: {kind: drop, match: {ExecType: 4}}", BUY, TAKE], "fault had met no message"),
        ([BUY, TAKE, "B sells 300 at 10.00"], "B expected nothing more"),
        (["venue allows D from OMS", BUY, TAKE], "those flow freely"),
        ([BUY, TAKE, "OMS expects Accepted: {Price: 9}"], "differs in Price"),
    ],
)
def test_what_fails(face, steps, said):
    outcome = face(*steps)

    assert (outcome.exit_code, said in outcome.output) == (1, True), outcome.output


@pytest.mark.slow
@pytest.mark.parametrize(
    ("steps", "said"),
    [
        (["book: {bids: []}", "venue expects Logon from OMS"], "to log on at 127.0.0.1:"),
        (["venue expects disconnect from OMS"], "expected OMS to disconnect"),
        (["tell OMS: mute", BUY, TAKE, "venue tests OMS"], "to answer a TestRequest"),
        ([BUY, "venue holds D from OMS", TAKE + " in any order: {54: 2}"], "none fits; the"),
    ],
)
def test_what_never_happens(face, steps, said):
    outcome = face(*steps, more="timeout: 1", options=["--logon-timeout", 2])

    assert (outcome.exit_code, said in outcome.output) == (1, True), outcome.output


def test_a_reject_that_the_script_causes_or_expects_is_no_failure(face):
    outcome = face(
        "fault OMS: {kind: session_reject}",
        BUY,
        TAKE + ": {answer: Reject}",
        "tell OMS: reject",
        SELL,
        TAKE,
        "venue expects Reject from OMS: {RefTagID: 150}",
    )

    assert outcome.exit_code == 0, outcome.output


def test_a_refused_logon_and_the_systems_output_are_shown(run, script, tmp_path):
    path, report = script(TAKE, header=HEADER), tmp_path / "report.xml"
    system = f"echo hello {{url}}; {EXEC} OMS WRONG </dev/null; sleep 0.5; exit 4"

    outcome = run(path, "--exec", system, "--junit", report)

    assert "the system exited with status 4" in outcome.output
    assert "A logon was refused" in outcome.output
    assert "hello http://127.0.0.1:" in outcome.output
    assert "hello http://127.0.0.1:" in report.read_text().partition("<system-out>")[2]


def test_a_system_that_exits_without_logging_on_fails_soon(run, script):
    outcome = run(script(QUIET, header=HEADER, more="timeout: 0.5"), "--exec", "true")

    assert outcome.exit_code == 1
    assert "did not happen in 0.5 s; the system exited with status 0" in outcome.output


def test_external_changes_the_session_that_the_system_logs_on_as(run, script):
    path = script(BUY, TAKE, header=HEADER)
    changes = ("--external", "comp_id=MINE", "--external", "OMS.target=THEIRS")

    outcome = run(path, "--exec", f"{EXEC} MINE THEIRS", *changes)

    assert outcome.exit_code == 0, outcome.output


def test_a_script_is_not_passed_without_its_system(run, script, tmp_path):
    facing = script(TAKE, header=HEADER, name="facing.yaml")
    ordinary = script("A buys 100 at 10")

    for words, said in {
        (facing,): "Give --exec COMMAND",
        (facing, ordinary): "Give --exec COMMAND",
        ("--tag", "external"): "Give --exec COMMAND",
        (ordinary, "--exec", "true"): "would not be tested",
        (facing, "--exec", "true", "--external", "compid=X"): "not a session's setting",
        (facing, "--exec", "true", "--external", "OSM.comp_id=X"): "no script has such",
    }.items():
        outcome = run(*words)
        assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.output
    assert "1 passed, 1 skipped" in run(tmp_path).output


def test_text_from_the_wire_reaches_a_shell_as_text(face, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "$(touch x); `touch x` '\" * &"
    order = f"tell OMS: {json.dumps('35=D|11=a|55=ABC|54=1|38=100|40=1|1=$' + text)}"
    steps = [order, TAKE + ": {Account: <capture account>}"]
    steps.append("""shell: printf '[%s]' $account "${account}" '$account' > out""")

    assert "--allow-shell" in face(*steps).stderr
    assert not (tmp_path / "out").exists()
    assert face(*steps, options=["--allow-shell"]).exit_code == 0
    assert (tmp_path / "out").read_text() == f"[{text}][{text}][$account]"
    assert not (tmp_path / "x").exists()


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("send $id ${id} $other", 'send "$id" "${id}" $other'),
        ("send \"it's $id\" '$id' \\$id", "send \"it's $id\" '$id' \\$id"),
        ('send "$(cat $id)" `cat $id`', 'send "$(cat "$id")" `cat "$id"`'),
    ],
)
def test_a_bare_capture_stays_one_word(text, quoted):
    assert with_quotes(text, ["id"]) == quoted


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("shell: echo $(($qty + 1))", "arithmetic"),
        ("shell: echo $PATH", "also an environment variable"),
        ("OMS buys 100 at 10", "OMS is external"),
        ("venue expects D from B", "needs `external: Y`"),
        ("venue holds Logon from OMS", "never wait"),
        ("venue expects no violations", "only in a script with `marketplaces`"),
    ],
)
def test_mistakes(face, step, said):
    outcome = face(TAKE + ": {OrderQty: <capture qty>, Account: <capture PATH>}", step)

    assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.output


def test_a_command_may_wait_for_its_answer_but_must_end_well(face, tmp_path):
    done = tmp_path / "done"
    waiting = f"shell: until [ -e {done} ]; do sleep 0.02; done; echo no good; exit 5"

    outcome = face(
        BUY,
        "venue holds D from OMS",
        TAKE,
        f"shell: touch {done}",
        waiting,
        options=["--allow-shell"],
    )

    assert "The command on line 8 exited with status 5\n      no good" in outcome.output


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("ending", [None, signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_the_whole_process_group_ends(script, tmp_path, ending):
    pid_file = tmp_path / "pid"
    stubborn = f"sh -c 'trap \"\" TERM INT; echo $$ > {pid_file}; exec sleep 300' & {EXEC}"
    path = script(QUIET + (" for 300 s" if ending else ""), header=HEADER)
    words = [sys.executable, "-m", "exchange_sim", "run", path, "--exec", stubborn]

    with subprocess.Popen(words, preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)) as process:
        eventually(lambda: pid_file.exists() and pid_file.read_text())
        if ending:
            os.kill(process.pid, ending)
        assert (process.wait(60) == 0) == (ending is None)

    eventually(lambda: not is_running(int(pid_file.read_text())))


@pytest.mark.slow
def test_a_running_system_is_waited_for_and_keeps_its_numbers(script, tmp_path):
    """The tester reads what the run asks for, and types it into a system that stays up."""
    for name, more in {"a": "", "b": "", "c": "rulebook: 2021"}.items():
        buy = f"action: new, order: {name}, symbol: ABC, side: buy, quantity: 300, price: 10.00"
        steps = (f"tell OMS: {{{buy}}}", TAKE, "B sells 100 at 10", "B expects Fill")
        script(*steps, header=HEADER, more=more, name=f"{name}.yaml")
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        port = str(unused.getsockname()[1])
    oms = [sys.executable, CONFIG / "clients" / "example_oms.py", "--port", port]

    words = command("run", tmp_path, "--fix-port", port, "--json", tmp_path / "report.json")
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as runner:
        said = [runner.stdout.readline()]  # the system starts only once the run is waiting for it
        with subprocess.Popen(oms, stdin=subprocess.PIPE, text=True) as system:
            for line in runner.stdout:
                said.append(line)
                if line.startswith("Make OMS do this: "):
                    print(line.partition(": ")[2], file=system.stdin, flush=True)
            system.terminate()

    assert runner.returncode == 0, "".join(said)
    assert f"OMS to log on at 127.0.0.1:{port} with FIX.4.2, SenderCompID OMS" in "".join(said)
    assert (tmp_path / "report.json").read_text().count("|141=Y|") == 2  # only the first Logons


def test_with_a_url_the_external_broker_is_the_venues_own_session(run, script):
    header = HEADER.replace("OMS", "BROKER7")
    steps = [step.replace("OMS", "BROKER7") for step in (BUY, TAKE)]
    path = script(*steps, "B sells 100 at 10", "B expects Fill", header=header)

    with venue_in_thread() as venue:
        outcome = run(path, "--url", venue.url, "--exec", f"{EXEC} BROKER7 TSXV")
        unknown = run(script(TAKE, header=HEADER), "--url", venue.url)

        assert outcome.exit_code == 0, outcome.output
        assert venue.api("GET", "/api/sessions/BROKER7")["messages_in"] >= 2
        assert "has no such session" in unknown.output


@pytest.mark.slow
def test_a_real_session_stays_logged_on_and_is_left_with_no_fault(run, script):
    header = HEADER.replace("OMS", "BROKER7")
    steps = ("venue expects Logon from BROKER7: {98: 0}", "fault BROKER7: {kind: reject_order}")
    path = script(*steps, header=header, more="timeout: 1")

    with venue_in_thread() as venue:
        venue.log_on()
        outcome = run(path, "--url", venue.url)
        session = venue.api("GET", "/api/sessions/BROKER7")

    assert "fault had met no message" in outcome.output
    assert "BROKER7 did not answer a TestRequest" in outcome.output
    assert (session["logged_on"], session["faults"]) == (True, [])


def test_a_system_may_exit_once_its_work_is_done(face):
    assert face(BUY, TAKE, "tell OMS: exit 0").exit_code == 0
    assert face(BUY, TAKE, "tell OMS: exit 1").exit_code == 1


@pytest.mark.slow
def test_a_gate_that_its_script_has_left_lapses_and_answers_what_it_held(monkeypatch):
    monkeypatch.setattr(gate, "LEASE_S", 1)
    with venue_in_thread() as venue:
        trader = venue.log_on()
        venue.api("PUT", "/api/sessions/BROKER7/gate", {"owner": "gone"})
        assert trader.order("a", 1, 100, "10.00") == []

        eventually(lambda: venue.api("GET", "/api/symbols/ABC")["bids"])


def test_a_script_plays_on_a_venue_of_this_process(script):
    [loaded] = load_scripts(
        [script(BUY, TAKE, "B sells 100 at 10", "B expects Fill", header=HEADER)]
    )
    real = loaded.sessions["OMS"].model_copy(update={"comp_id": "REAL"})

    async def main():
        async with running(loaded.settings.model_copy(update={"sessions": [real]})) as ready:
            words = [*PUPPET, str(ready.fix_port), "REAL", "TSXV"]
            with subprocess.Popen(words, stdin=subprocess.PIPE, text=True) as system:
                while not ready.venue.acceptor.sessions["REAL"].logged_on:
                    await asyncio.sleep(0.01)

                def tell(broker, line, intent):
                    print(line, file=system.stdin, flush=True)

                return await play_on_venue(loaded, ready.venue, {"OMS": "REAL"}, 30, tell=tell)

    result = asyncio.run(main())

    assert (result.verdict, result.explanation) == ("passed", "")
