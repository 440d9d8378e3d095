"""Gaps, duplicates and lost connections."""

from exchange_sim.certification.case import Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import Link
from exchange_sim.certification.watch import CaseEndedError, Fields
from exchange_sim.fix.framing import join_fields, whole_number
from exchange_sim.gateway.session.faults import FaultKind

group = Group("Recovery")

_KEEPS_NUMBERS = Need("a session without reset_on_logon", lambda _, s: not s.reset_on_logon)
_KEEPS_ORDERS = Need(
    "a session without cancel_on_disconnect", lambda _, s: not s.cancel_on_disconnect
)
_CANCELS = Need("a session with cancel_on_disconnect", lambda _, s: s.cancel_on_disconnect)
_ENVELOPE = ("8", "9", "10", "34", "35", "49", "52", "56")
_NEVER_RESENT = ("0", "1", "2", "5", "A")


@group.case("session")
async def gap(exam: CaseRun) -> None:
    """A fill is lost on the way. Ask for a resend, and count the fill."""
    await _lose_a_fill(exam, FaultKind.DROP)


@group.case("session")
async def garbled_report(exam: CaseRun) -> None:
    """A fill comes with a wrong checksum. Ignore it, ask for a resend, and count it once."""
    await _lose_a_fill(exam, FaultKind.GARBLE)


@group.case("session")
async def duplicate_report(exam: CaseRun) -> None:
    """A fill comes twice, the second time with PossDupFlag(43). Count it once."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    await exam.link.settle()
    exam.link.inject(FaultKind.DUPLICATE)
    exam.stage.contra("sell", part, "10.00")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("session")
async def possible_resend(exam: CaseRun) -> None:
    """A fill comes again under a new number, with PossResend(97). Know it by its ExecID."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    fill = next(each for each in reversed(exam.link.watch.sent) if each["35"] == "8")
    body = join_fields(field for field in fill.items() if field[0] not in _ENVELOPE)
    exam.link.send("8", f"97=Y\x01{body}")
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("session")
async def resend_to_venue(exam: CaseRun) -> None:
    """The venue asks for a resend. Cover each number with the message or with a gap fill."""
    link, received = exam.link, exam.link.watch.received
    order = await exam.enter("buy", 1_000, "10.00")
    await link.instruct("The venue asks for a resend. Let the router answer.", {"action": "wait"})
    first = int(next(each for each in received if each["35"] == "D")["34"])
    last, start = link.session.next_in - 1, len(received)
    link.send("2", f"7={first}\x0116=0\x01")
    await link.until(
        lambda: _covered_up_to(received[start:], first, order.client_id) > last,
        f"messages {first} to {last} again, each with PossDupFlag(43)=Y or under a gap fill",
    )
    await exam.cancel(order)


@group.case("session")
async def reconnect(exam: CaseRun) -> None:
    """The connection drops. Log on again, and go on trading."""
    await _drop(exam.link)
    await exam.link.log_on("The connection has dropped. Log on again.")
    await exam.cancel(await exam.enter("buy", 1_000, "10.00"))


@group.case("session", needs=(_KEEPS_NUMBERS, _KEEPS_ORDERS))
async def fill_while_away(exam: CaseRun) -> None:
    """An order fills while the connection is down. Recover the fill by a resend."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    missed = await _drop(exam.link)
    exam.stage.contra("sell", part, "10.00")
    await _come_back(exam.link, missed)
    await exam.cancel(order)
    await exam.reenter(order, part)


@group.case("session", needs=(_KEEPS_NUMBERS, _CANCELS))
async def cancel_on_disconnect(exam: CaseRun) -> None:
    """A lost connection cancels an order. Recover the cancel by a resend."""
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    exam.stage.contra("sell", part, "10.00")
    await _come_back(exam.link, await _drop(exam.link))
    await exam.reenter(order, part)


async def _lose_a_fill(exam: CaseRun, fault: FaultKind) -> None:
    link = exam.link
    order, part = await exam.enter("buy", 1_000, "10.00"), exam.some_lots()
    await link.instruct("A report goes astray. Let the router recover it.", {"action": "wait"})
    link.inject(fault)
    missed, start = link.session.next_out, len(link.watch.received)
    exam.stage.contra("sell", part, "10.00")
    exam.stage.contra("sell", 100, "10.00")
    await _expect_resend_request(link, missed, start)
    await exam.cancel(order)
    await exam.reenter(order, part + 100)


async def _drop(link: Link) -> int:
    """Returns the first number that the router will miss."""
    await link.settle()
    missed, link.must_stay = link.session.next_out, False
    link.inject(FaultKind.DISCONNECT)
    return missed


async def _come_back(link: Link, missed: int) -> None:
    start = len(link.watch.received)
    logon = await link.log_on("The connection has dropped. Log on again, keeping the numbers.")
    if logon.get("141") == "Y":
        raise CaseEndedError(
            f"The Logon has ResetSeqNumFlag(141)=Y, which loses message {missed}, a report sent "
            "while the router was away. Keep sequence numbers when reconnecting"
        )
    await _expect_resend_request(link, missed, start)


async def _expect_resend_request(link: Link, missed: int, start: int) -> None:
    request = await link.until(
        lambda: next((each for each in link.watch.received[start:] if each["35"] == "2"), None),
        f"a ResendRequest (35=2) from message {missed}",
        advice=lambda: "That report never reached the router, which has ignored the gap",
    )
    first, last = (whole_number(request.get(tag)) or 0 for tag in ("7", "16"))
    if first > missed or 0 < last < missed:
        raise CaseEndedError(
            f"The ResendRequest is for {first} to {last}, which leaves out {missed}"
        )


def _covered_up_to(messages: list[Fields], first: int, client_id: str) -> int:
    """The first number that a resend from `first` has not covered."""
    number = first
    for fields in messages:
        if whole_number(fields.get("34")) != number or fields.get("43") != "Y":
            continue
        if fields["35"] in _NEVER_RESENT:
            raise CaseEndedError(
                f"Message {number} (35={fields['35']}) was resent; it needs a gap fill"
            )
        if fields["35"] == "D" and fields.get("11") != client_id:
            raise CaseEndedError(
                f"The order was resent as ClOrdID {fields.get('11')}, not {client_id}"
            )
        if fields["35"] == "4" and fields.get("123") != "Y":
            raise CaseEndedError(f"The SequenceReset at {number} lacks GapFillFlag(123)=Y")
        number = (whole_number(fields.get("36")) or 0) if fields["35"] == "4" else number + 1
    return number
