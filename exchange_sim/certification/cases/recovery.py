"""Gaps, duplicates and lost connections."""

from exchange_sim.certification.case import GUIDE, PROTOCOL, Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import Link, of_type
from exchange_sim.certification.resends import check_numbering_after, covered_up_to
from exchange_sim.certification.watch import CaseEndedError, Fields, explained
from exchange_sim.fix.framing import SOH, join_fields, whole_number
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.reports.results import Message

group = Group("Recovery")

_KEEPS_NUMBERS = Need("a session without reset_on_logon", lambda _, s: not s.reset_on_logon)
_KEEPS_ORDERS = Need(
    "a session without cancel_on_disconnect",
    lambda _, s: not s.cancel_on_disconnect,
    has_alternative=True,
)
_CANCELS = Need("a session with cancel_on_disconnect", lambda _, s: s.cancel_on_disconnect)
_ENVELOPE = (
    Tag.BeginString,
    Tag.BodyLength,
    Tag.CheckSum,
    Tag.MsgSeqNum,
    Tag.MsgType,
    Tag.SenderCompID,
    Tag.SendingTime,
    Tag.TargetCompID,
)
_SKIPPED_NUMBERS = 50
_GRACE_S = 2  # for an engine that acts on its timer
_LOST = "That report never reached the router, which has ignored the gap"
_GARBLED = "That report had a wrong CheckSum(10). The router has taken it, or has ignored the gap"


@group.case("session", title="A lost report", rule=f"{PROTOCOL}: number too high")
async def gap(run: CaseRun) -> None:
    """A fill is lost on the way. Ask for a resend, and count the fill."""
    await _lose_a_fill(run, FaultKind.DROP)


@group.case("session", title="A garbled report", rule=f"{PROTOCOL}: garbled messages")
async def garbled_report(run: CaseRun) -> None:
    """A fill comes with a wrong checksum. Ignore it, ask for a resend, and count it once."""
    await _lose_a_fill(run, FaultKind.GARBLE)


@group.case("session", title="A report in two packets", rule=f"{PROTOCOL}: BodyLength")
async def split_report(run: CaseRun) -> None:
    """A fill comes in two TCP packets, with a pause between them. Read it whole."""
    link = run.link
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    await link.settle()
    resend = link.arrival(MsgType.ResendRequest)
    link.inject(FaultKind.SPLIT)
    run.market.contra("sell", part, "10.00")
    with explained("A report came in two TCP packets"):
        await link.settle()
        if resend():
            raise CaseEndedError("The router lost it, and asked for a resend")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("session", title="A duplicate report", rule=f"{PROTOCOL}: possible duplicates")
async def duplicate_report(run: CaseRun) -> None:
    """A fill comes twice, the second time with PossDupFlag(43). Count it once."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    await run.link.settle()
    run.link.inject(FaultKind.DUPLICATE)
    run.market.contra("sell", part, "10.00")
    await run.check_state(
        order, after="a fill that came twice, the second time with PossDupFlag(43)"
    )
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("session", title="A report sent again", rule=f"{PROTOCOL}: possible resends")
async def possible_resend(run: CaseRun) -> None:
    """A fill comes again under a new number, with PossResend(97). Know it by its ExecID."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    run.link.send(MsgType.ExecutionReport, f"{Tag.PossResend}=Y{SOH}{_last_report(run.link)}")
    await run.check_state(order, after="a fill that came again with PossResend(97) and its ExecID")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case("session", title="Resending to the venue", rule=f"{PROTOCOL}: message recovery")
async def resend_to_venue(run: CaseRun) -> None:
    """The venue asks for a resend. Cover each number with the message or with a gap fill."""
    link, received = run.link, run.link.watch.received
    order = await run.enter("buy", 1_000, "10.00")
    await link.instruct("The venue asks for a resend. Let the router answer.", {"action": "wait"})
    first = int(of_type(received, MsgType.NewOrderSingle)[0][Tag.MsgSeqNum])
    last, start = link.session.next_in - 1, len(received)
    link.must_stay = False  # the venue drops a router that resends wrongly; say why instead
    link.send(
        MsgType.ResendRequest, join_fields([(Tag.BeginSeqNo, str(first)), (Tag.EndSeqNo, "0")])
    )
    await link.until(
        lambda: covered_up_to(received[start:], first, order.client_id) > last,
        f"messages {first} to {last} again, each with PossDupFlag(43)=Y or under a gap fill",
    )
    link.hold()
    await run.cancel(order)
    check_numbering_after(received[start:])


@group.case("session", title="A SequenceReset", rule=f"{PROTOCOL}: sequence reset")
async def sequence_reset(run: CaseRun) -> None:
    """The venue sends a SequenceReset in reset mode. Expect its NewSeqNo, and ask for nothing."""
    link = run.link
    await link.instruct("The venue skips some numbers. Let the router follow.", {"action": "wait"})
    number, resend = link.session.next_out + _SKIPPED_NUMBERS, link.arrival(MsgType.ResendRequest)
    link.send(MsgType.SequenceReset, join_fields([(Tag.NewSeqNo, str(number))]))
    link.session.set_sequence_numbers(next_out=number)
    with explained("The venue sent a SequenceReset (35=4) in reset mode"):
        await link.test_request()
    if request := resend():
        raise CaseEndedError(
            f"The router ignored a SequenceReset (35=4) in reset mode with NewSeqNo(36) {number}: "
            f"it asked for a resend from {request.get(Tag.BeginSeqNo)}"
        )


@group.case("session", title="A number that is too low", rule=f"{PROTOCOL}: number too low")
async def number_too_low(run: CaseRun) -> None:
    """A message has a number that was used before, and no PossDupFlag. End the connection."""
    link = run.link
    await link.instruct("The venue repeats a number. Let the router react.", {"action": "wait"})
    link.must_stay = False
    link.inject(FaultKind.SEQUENCE_TOO_LOW)
    _, echo = link.send_test_request()
    await link.until(
        lambda: link.connection_ended or echo(),
        "a Logout, after a message whose MsgSeqNum(34) was too low",
    )
    if not link.connection_ended and not await link.within(
        _GRACE_S, lambda: link.connection_ended, "a Logout"
    ):
        raise CaseEndedError(
            "The router carried on after a message whose MsgSeqNum(34) was too low and that had "
            "no PossDupFlag(43)=Y. It must send a Logout and disconnect"
        )
    if link.session.logged_on:
        link.hold()
    else:
        await link.log_on("Log on again.")


@group.case("session", title="Reconnecting", rule=f"{PROTOCOL}: logon")
async def reconnect(run: CaseRun) -> None:
    """The connection drops. Log on again, and go on trading."""
    await _drop(run.link)
    await run.link.log_on("The connection has dropped. Log on again.")
    await run.cancel(await run.enter("buy", 1_000, "10.00"))


@group.case(
    "session",
    needs=(_KEEPS_NUMBERS, _KEEPS_ORDERS),
    title="A fill while disconnected",
    rule=f"{PROTOCOL}: message recovery",
)
async def fill_while_away(run: CaseRun) -> None:
    """An order fills while the connection is down. Recover the fill by a resend."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    missed = await _drop(run.link)
    run.market.contra("sell", part, "10.00")
    await _come_back(run.link, missed)
    await run.check_state(order, after="a disconnect and a fill that came by resend")
    await run.cancel(order)
    await run.reenter(order, part)


@group.case(
    "session",
    needs=(_KEEPS_NUMBERS, _CANCELS),
    title="Cancel on disconnect",
    rule=f"{GUIDE}: cancel on disconnect",
)
async def cancel_on_disconnect(run: CaseRun) -> None:
    """A lost connection cancels an order. Recover the cancel by a resend."""
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    run.market.contra("sell", part, "10.00")
    await _come_back(run.link, await _drop(run.link))
    await run.check_state(order, after="a cancel on disconnect, which came by resend")
    await run.reenter(order, part)


async def _lose_a_fill(run: CaseRun, fault: FaultKind) -> None:
    link = run.link
    order, part = await run.enter("buy", 1_000, "10.00"), run.some_lots()
    await link.instruct("A report goes astray. Let the router recover it.", {"action": "wait"})
    link.inject(fault)
    missed, start = link.session.next_out, len(link.watch.received)
    run.market.contra("sell", part, "10.00")
    run.market.contra("sell", 100, "10.00")
    await _expect_resend_request(
        link, missed, start, _LOST if fault is FaultKind.DROP else _GARBLED
    )
    await run.check_state(order, after="a fill that came by resend, with PossDupFlag(43)")
    await run.cancel(order)
    await run.reenter(order, part + 100)


async def _drop(link: Link) -> int:
    """Returns the first number that the router will miss."""
    await link.settle()
    missed, link.must_stay = link.session.next_out, False
    link.inject(FaultKind.DISCONNECT)
    return missed


async def _come_back(link: Link, missed: int) -> None:
    start = len(link.watch.received)
    logon = await link.log_on("The connection has dropped. Log on again, keeping the numbers.")
    if logon.get(Tag.ResetSeqNumFlag) == "Y":
        raise CaseEndedError(
            f"The Logon has ResetSeqNumFlag(141)=Y, which loses message {missed}, a report sent "
            "while the router was away. Keep sequence numbers when reconnecting"
        )
    await _expect_resend_request(link, missed, start)


async def _expect_resend_request(link: Link, missed: int, start: int, fate: str = _LOST) -> None:
    def asked() -> Fields | None:
        return next(iter(of_type(link.watch.received[start:], MsgType.ResendRequest)), None)

    what = f"a ResendRequest (35=2) from message {missed}"
    _, echo = link.send_test_request()  # a router that answers this has read on past the gap
    await link.until(lambda: asked() or echo(), what, advice=lambda: fate)
    await link.within(_GRACE_S, asked, what)
    if (request := asked()) is None:
        raise CaseEndedError(f"The router read on without sending {what}. {fate}")
    first, last = (whole_number(request.get(tag)) or 0 for tag in (Tag.BeginSeqNo, Tag.EndSeqNo))
    if first > missed or 0 < last < missed:
        raise CaseEndedError(
            f"The ResendRequest is for {first} to {last}, which leaves out {missed}"
        )


def _last_report(link: Link) -> str:
    """The body of the latest message that the venue sent, with any repeating groups whole."""
    *_, last = (each for each in link.watch.transcript if isinstance(each, Message))
    fields = link.session.in_our_terms(last.raw).removesuffix(SOH).split(SOH)
    return "".join(each + SOH for each in fields if each.partition("=")[0] not in _ENVELOPE)
