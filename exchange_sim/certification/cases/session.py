"""Logging on and off, and keeping the session alive."""

from exchange_sim.certification.case import PROTOCOL, Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import Link, of_type
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import FaultKind

group = Group("Session")

_LONGEST_HEARTBEAT_S = 300
_GRACE_S = 5  # engines look at their timers about once a second


@group.case("session", title="Logon", rule=f"{PROTOCOL}: logon and HeartBtInt")
async def logon(run: CaseRun) -> None:
    """Log on, asking for heartbeats at an interval of 1 to 300 seconds."""
    await _heartbeat_s(run.link)


@group.case("session", title="Answering a TestRequest", rule=f"{PROTOCOL}: test request")
async def test_request(run: CaseRun) -> None:
    """Answer each TestRequest with a Heartbeat that quotes its TestReqID."""
    await run.link.instruct("Answer the venue's TestRequests.", {"action": "wait"})
    await run.link.test_request()
    await run.link.test_request()


@group.case("session", title="Sending heartbeats", rule=f"{PROTOCOL}: heartbeats")
async def heartbeat(run: CaseRun) -> None:
    """Send a Heartbeat when there has been nothing else to send for the agreed interval."""
    link = run.link
    interval_s = await _heartbeat_s(link)
    await link.instruct(f"Send nothing but heartbeats for {interval_s} s.", {"action": "wait"})
    beat = link.arrival(MsgType.Heartbeat, lambda fields: Tag.TestReqID not in fields)
    what = f"an unprompted Heartbeat, with HeartBtInt(108) {interval_s}"
    await link.until(beat, what, interval_s * 1.2 + _GRACE_S)


@group.case("session", title="A silent venue", rule=f"{PROTOCOL}: loss of heartbeats")
async def silent_venue(run: CaseRun) -> None:
    """When the venue goes silent, send it a TestRequest or give the connection up."""
    link = run.link
    interval_s = await _heartbeat_s(link)
    await link.instruct("The venue goes silent. Let the router notice.", {"action": "wait"})
    test, link.must_stay = link.arrival(MsgType.TestRequest), False
    link.inject(FaultKind.SILENT)
    what = f"a TestRequest or a disconnect, with HeartBtInt(108) {interval_s}"
    await link.until(lambda: test() or link.connection_ended, what, interval_s * 3 + _GRACE_S)
    link.session.faults.end_silence()
    if link.session.logged_on:
        link.hold()
    else:
        await link.log_on("Log on again.")


@group.case("session", title="Logging out", rule=f"{PROTOCOL}: logout")
async def logout(run: CaseRun) -> None:
    """End the session with a Logout, and later log on again."""
    link = run.link
    await link.instruct("Log out.", {"action": "logout"})
    said, link.must_stay = link.arrival(MsgType.Logout), False
    await link.until(lambda: said() or link.connection_ended, "a Logout")
    if not said():
        raise CaseEndedError("The router closed the connection without a Logout (35=5)")
    await link.log_on("Log on again.")


@group.case("session", title="Logged out by the venue", rule=f"{PROTOCOL}: logout")
async def venue_logout(run: CaseRun) -> None:
    """Answer the venue's Logout with a Logout, and log on again."""
    link = run.link
    await link.instruct("The venue logs the router out. Let it answer.", {"action": "wait"})
    if not await _log_out(link):
        raise CaseEndedError("The router did not answer the venue's Logout with a Logout (35=5)")
    await link.log_on("Log on again.")


async def _log_out(link: Link) -> bool:
    """Whether the router answered."""
    answer, link.must_stay = link.arrival(MsgType.Logout), False
    link.session.logout("Certification: log on again")
    await link.until(lambda: answer() or link.connection_ended, "a Logout", 2 * _GRACE_S)
    return bool(answer())


async def _heartbeat_s(link: Link) -> int:
    """From the router's Logon. If that came before the run, or would not do, ask for another."""
    memory, fresh = link.watch.memory, of_type(link.watch.received, MsgType.Logon)
    if not fresh and not 1 <= (memory.heartbeat_s or 0) <= _LONGEST_HEARTBEAT_S:
        await _log_out(link)
        await link.log_on("Log on again, so that the venue can grade the Logon.")
    if not memory.heartbeat_s or memory.heartbeat_s > _LONGEST_HEARTBEAT_S:
        raise CaseEndedError(
            f"The Logon's HeartBtInt(108) is {memory.heartbeat_s}, "
            f"expected 1 to {_LONGEST_HEARTBEAT_S}"
        )
    return memory.heartbeat_s
