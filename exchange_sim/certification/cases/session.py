"""Logging on and off, and keeping the session alive."""

from exchange_sim.certification.case import Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import Link
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.gateway.session.faults import FaultKind

group = Group("Session")

_LONGEST_HEARTBEAT_S = 300
_GRACE_S = 5  # engines look at their timers about once a second


@group.case("session")
async def logon(exam: CaseRun) -> None:
    """Log on, asking for heartbeats at an interval of 1 to 300 seconds."""
    await _heartbeat_s(exam.link)


@group.case("session")
async def test_request(exam: CaseRun) -> None:
    """Answer each TestRequest with a Heartbeat that quotes its TestReqID."""
    await exam.link.instruct("Answer the venue's TestRequests.", {"action": "wait"})
    await exam.link.test_request()
    await exam.link.test_request()


@group.case("session")
async def heartbeat(exam: CaseRun) -> None:
    """Send a Heartbeat when there has been nothing else to send for the agreed interval."""
    link = exam.link
    interval_s = await _heartbeat_s(link)
    await link.instruct(f"Send nothing but heartbeats for {interval_s} s.", {"action": "wait"})
    beat = link.arrival("0", lambda fields: "112" not in fields)
    what = f"an unprompted Heartbeat, with HeartBtInt(108) {interval_s}"
    await link.until(beat, what, interval_s * 1.2 + _GRACE_S)


@group.case("session")
async def silent_venue(exam: CaseRun) -> None:
    """When the venue goes silent, send it a TestRequest or give the connection up."""
    link = exam.link
    interval_s = await _heartbeat_s(link)
    await link.instruct("The venue goes silent. Let the router notice.", {"action": "wait"})
    test, link.must_stay = link.arrival("1"), False
    link.inject(FaultKind.SILENT)
    what = f"a TestRequest or a disconnect, with HeartBtInt(108) {interval_s}"
    await link.until(lambda: test() or not link.session.logged_on, what, interval_s * 3 + _GRACE_S)
    link.session.faults.end_silence()
    if link.session.logged_on:
        link.hold()
    else:
        await link.log_on("Log on again.")


@group.case("session")
async def logout(exam: CaseRun) -> None:
    """End the session with a Logout, and later log on again."""
    link = exam.link
    await link.instruct("Log out.", {"action": "logout"})
    said, link.must_stay = link.arrival("5"), False
    await link.until(lambda: said() or not link.session.logged_on, "a Logout")
    if not said():
        raise CaseEndedError("The router closed the connection without a Logout (35=5)")
    await link.log_on("Log on again.")


@group.case("session")
async def venue_logout(exam: CaseRun) -> None:
    """Answer the venue's Logout with a Logout, and log on again."""
    link = exam.link
    await link.instruct("The venue logs the router out. Let it answer.", {"action": "wait"})
    if not await _log_out(link):
        raise CaseEndedError("The router did not answer the venue's Logout with a Logout (35=5)")
    await link.log_on("Log on again.")


async def _log_out(link: Link) -> bool:
    """Whether the router answered."""
    answer, link.must_stay = link.arrival("5"), False
    link.session.logout("Certification: log on again")
    await link.until(lambda: answer() or not link.session.logged_on, "a Logout", 2 * _GRACE_S)
    return bool(answer())


async def _heartbeat_s(link: Link) -> int:
    """From the router's Logon. If that came before the run, or would not do, ask for another."""
    memory, fresh = link.watch.memory, any(each["35"] == "A" for each in link.watch.received)
    if not fresh and not 1 <= (memory.heartbeat_s or 0) <= _LONGEST_HEARTBEAT_S:
        await _log_out(link)
        await link.log_on("Log on again, so that the venue can grade the Logon.")
    if not memory.heartbeat_s or memory.heartbeat_s > _LONGEST_HEARTBEAT_S:
        raise CaseEndedError(
            f"The Logon's HeartBtInt(108) is {memory.heartbeat_s}, "
            f"expected 1 to {_LONGEST_HEARTBEAT_S}"
        )
    return memory.heartbeat_s
