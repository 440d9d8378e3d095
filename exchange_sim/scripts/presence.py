"""Whether an external broker has logged on, still answers, and has nothing more to send."""

from datetime import datetime

from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.reports.results import Note
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import QUIET_S, ScriptContext
from exchange_sim.scripts.external import ExternalBroker, Seen

_LOGON_TIMEOUT_S = 60
_PATIENCE_S = 2  # for a TestRequest that the script did not ask for


def timed_out(
    context: ScriptContext, broker: ExternalBroker, about: str, timeout_s: float | None = None
) -> StepFailedError:
    """The failure of a wait, with whatever is known that would explain it."""
    status = context.system.exit_status if context.system else None
    causes = [departure.text for departure in broker.departures[:1]]
    if status is not None:
        causes.append(f"the system exited with status {status}")
    if not status:
        causes.insert(0, f"that did not happen in {timeout_s or context.timeout_s:g} s")
    return StepFailedError(f"{about}, but {'; '.join(causes)}")


def wait_for_logon(context: ScriptContext, broker: ExternalBroker) -> Seen:
    """The first Logon that no step has taken."""

    def logon() -> Seen | None:
        events = broker.session_events
        return next((s for s in events if s.message.get(Tag.MsgType) == MsgType.Logon), None)

    place, settings, options = context.place, broker.settings, context.options
    host, port = place.address
    where = (
        f"to log on at {host}:{port} with {settings.fix_version}, SenderCompID {settings.comp_id} "
        f"and TargetCompID {settings.target_at(place.comp_id)}"
    )
    timeout_s = options.logon_timeout_s or _LOGON_TIMEOUT_S
    broker.read()
    if not logon():
        context.show(f"Waiting up to {timeout_s:g} s for {broker.name} {where}")
    if (system := context.system) and not options.logon_timeout_s:
        context.wait_for(broker, lambda: logon() or system.exit_status is not None, timeout_s)
        if system.exit_status is not None:  # it may have left a server running, but seldom has
            timeout_s = min(timeout_s, context.timeout_s)
            context.wait_for(broker, logon, timeout_s)
    else:
        context.wait_for(broker, logon, timeout_s, shown=True)
    if found := logon():
        return found
    failure = timed_out(context, broker, f"The venue expected {broker.name} {where}", timeout_s)
    raise StepFailedError("\n".join([str(failure), *_refused_logons(context)]))


def test_connection(context: ScriptContext, broker: ExternalBroker, timeout_s: float) -> bool:
    """An answer to a TestRequest shows that the broker has read all that went before it."""
    context.settle()
    test_ids: list[str] = []
    resends_seen = -1

    def answered() -> bool:
        return any(
            each.message.get(Tag.MsgType) == MsgType.Heartbeat
            and each.message.get(Tag.TestReqID) in test_ids
            for each in broker.session_events
        )

    def look() -> bool:
        nonlocal resends_seen
        if answered():
            return True
        if broker.resend_requests > resends_seen:  # a resend fills over the last TestRequest
            resends_seen = broker.resend_requests
            test_ids.append(context.new_id("quiet"))
            broker.send_test_request(test_ids[-1])
        return not broker.logged_on

    context.wait_for(broker, look, timeout_s, shown=True)
    return answered()


def let_logons_finish(context: ScriptContext) -> None:
    """An engine keeps back an order that it is given before it has read the venue's Logon."""
    context.watch()
    for broker in context.externals.values():
        if broker.just_logged_on and broker.logged_on and context.wire_is_clear(broker.settings):
            test_connection(context, broker, min(context.timeout_s, _PATIENCE_S))
            broker.just_logged_on = False


def prove_silence(
    context: ScriptContext, broker: ExternalBroker, seconds: float, *, test: bool
) -> None:
    """With `test`, the seconds count from when the broker has caught up with the venue."""
    context.watch()
    if test and broker.logged_on and not broker.requests and context.wire_is_clear(broker.settings):
        answered = test_connection(context, broker, min(context.timeout_s, _PATIENCE_S))
        if not answered and broker.logged_on:
            warning = f"{broker.name} did not answer a TestRequest, so it may have stopped reading"
            context.transcript.append(Note(warning))
            context.warnings.append(warning)
    context.wait_for(broker, lambda: broker.requests, seconds, shown=True)
    if broker.requests:
        raise StepFailedError(
            f"The venue expected nothing more from {broker.name}, "
            f"but got {broker.requests[0].message}"
        )


def check_at_end(context: ScriptContext, broker: ExternalBroker) -> None:
    """A system that has done its work may log out or exit, but must not be lost or fail."""
    prove_silence(context, broker, QUIET_S, test=True)
    system = context.system
    if system and broker.departures:  # a process closes its socket some time before it exits
        context.wait_for(broker, lambda: system.exit_status is not None, _PATIENCE_S, shown=True)
    status = system.exit_status if system else None
    for departure in broker.departures:
        if departure.cause == "expelled" or (departure.cause == "dropped" and status != 0):
            raise StepFailedError(f"{departure.text}, which no step expected")
    if status and not broker.may_leave:
        raise StepFailedError(f"the system exited with status {status}")

    for fault in context.call("GET", f"/api/sessions/{broker.settings.session_name}")["faults"]:
        is_timed = fault["kind"] in (FaultKind.SILENT, FaultKind.THROTTLE)
        if not is_timed and (fault["kind"], fault["count"]) in broker.faults_added:
            raise StepFailedError(
                f"the {fault['kind']} fault had met no message, so it did not test {broker.name}"
            )


def _refused_logons(context: ScriptContext) -> list[str]:
    failures = context.call("GET", "/api/sessions")["logon_failures"]
    recent = (each for each in failures if datetime.fromisoformat(each["time"]) >= context.began)
    reasons = dict.fromkeys(f"A logon was refused: {each['reason']}" for each in recent)
    return list(reasons)[:3]
