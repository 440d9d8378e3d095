"""What an order must carry for the audit trail: its time, and the tags that the plan requires."""

from datetime import UTC, datetime, timedelta

from exchange_sim.certification.case import Group
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import of_type
from exchange_sim.certification.plan import tag_number
from exchange_sim.certification.watch import CaseEndedError, Fields
from exchange_sim.fix.dictionary import field_name
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import Side
from exchange_sim.scheduler.calendar import toronto

group = Group("Audit trail")

_LEEWAY = timedelta(minutes=2)  # as FIX engines allow for SendingTime
_MOST_NAMED = 5


@group.case(
    "orders", title="TransactTime", rule="FIX: TransactTime(60) is the request's time, in UTC"
)
async def transact_time(run: CaseRun) -> None:
    """Stamp an order and a cancel with the present time, from the wall or the market clock."""
    began, received = datetime.now(UTC), run.link.watch.received
    await run.cancel(await run.enter("buy", 1_000, "10.00"))
    taken = datetime.now(UTC) - began
    market = toronto(run.market.now_us).astimezone(UTC)
    for what, msg_type in (
        ("order", MsgType.NewOrderSingle),
        ("cancel", MsgType.OrderCancelRequest),
    ):
        text = of_type(received, msg_type)[-1].get(Tag.TransactTime)
        # A router's copy of the market clock may run on, though the venue's stands still.
        if text and not any(_is_within(text, start, taken) for start in (began, market)):
            raise CaseEndedError(
                f"The {what}'s TransactTime(60) is {text}. In UTC it is {began:%Y%m%d-%H:%M:%S} "
                f"by the wall clock and {market:%Y%m%d-%H:%M:%S} by the market clock, and it "
                "must be within two minutes of one of them"
            )


@group.case("required_tags", title="Required tags", rule="The plan's required_tags")
async def required_tags(run: CaseRun) -> None:
    """Every order of the run, other than a cross, carries each tag that the plan requires."""
    await run.cancel(await run.enter("buy", 1_000, "10.00"))
    findings = []
    for tag in map(tag_number, run.link.plan.required_tags):
        orders_by_case = run.link.watch.memory.orders_by_case.items()
        cases = [case for case, orders in orders_by_case if any(_lacks(o, tag) for o in orders)]
        if cases:
            more = len(cases) - _MOST_NAMED
            findings.append(
                f"{field_name(tag) or 'Tag '}({tag}) is required, and is missing from orders in "
                f"{', '.join(cases[:_MOST_NAMED])}{f' and {more} more cases' if more > 0 else ''}"
            )
    if findings:
        raise CaseEndedError(". ".join(findings))


def _lacks(order: Fields, tag: int) -> bool:
    """A cross has tags of its own for each side's client."""
    return str(tag) not in order and order.get(Tag.Side) not in (Side.CROSS, Side.CROSS_SHORT)


def _is_within(text: str, start: datetime, taken: timedelta) -> bool:
    try:
        stamp = datetime.strptime(text.partition(".")[0], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
    except ValueError:
        return False
    return start - _LEEWAY <= stamp <= start + taken + _LEEWAY
