"""Orders that never reach the market: Rejects of either kind, and throttling."""

from exchange_sim.certification.case import PROTOCOL, Group, Need
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.failures import UnaskedRequestError
from exchange_sim.certification.terms import Terms, differences
from exchange_sim.certification.watch import CaseEndedError, Request, explained
from exchange_sim.gateway.session.faults import FaultKind
from exchange_sim.market.model.commands import Enter

group = Group("Rejects and throttling", rule="The venue's rate limit")

_THROTTLED_S = 1
_MOST_RETRIES = 5  # while throttled
_RETRY_S = 2  # more, for a router that backs off
_HIGHEST_RATE = 100
_LIMITED = Need(
    f"a session with a rate_limit of {_HIGHEST_RATE} or less",
    lambda _, session: 0 < (session.rate_limit or 0) <= _HIGHEST_RATE,
)


@group.case("session", title="A session-level Reject", rule=f"{PROTOCOL}: reject")
async def session_reject(run: CaseRun) -> None:
    """The venue answers an order with a Reject (35=3). Take it as rejected, and carry on."""
    await _reject(run, FaultKind.SESSION_REJECT, "a session-level Reject (35=3)")


@group.case("session", title="A Business Message Reject", rule="FIX: Business Message Reject")
async def business_reject(run: CaseRun) -> None:
    """The venue answers an order with a 35=j. Take the order as rejected, and carry on."""
    await _reject(run, FaultKind.BUSINESS_REJECT, "a Business Message Reject (35=j)")


@group.case(
    "orders", "order_state", title="A cancel that is never read", rule=f"{PROTOCOL}: reject"
)
async def cancel_not_read(run: CaseRun) -> None:
    """A cancel gets a 35=3, and the next one a 35=j. The order is still open after each."""
    link, order = run.link, await run.enter("buy", 1_000, "10.00")
    for fault, reject in (
        (FaultKind.SESSION_REJECT, "a session-level Reject (35=3)"),
        (FaultKind.BUSINESS_REJECT, "a Business Message Reject (35=j)"),
    ):
        await link.settle()
        link.inject(fault, match={"MsgType": "OrderCancelRequest"})
        link.watch.reject_arranged = True
        link.post(f"Cancel order {order.name}.", {"action": "cancel", "order": order.name})
        await link.until(
            lambda: not link.watch.reject_arranged, f"the cancel of order {order.name}"
        )
        with explained(f"The router did not carry on after {reject}"):
            await link.settle()
        await run.check_state(order, after=f"{reject} of its cancel")
    await run.cancel(order)


@group.case("throttling", title="A throttled order")
async def throttled_order(run: CaseRun) -> None:
    """The venue throttles orders for a second. Give the order up, or try again after a pause."""
    link, terms = run.link, run.terms("buy", 1_000, "10.00")
    link.inject(FaultKind.THROTTLE, count=_MOST_RETRIES + 2)
    name = await run.ask(terms)
    order = await run.expect_order(name, terms, refused=True)
    retries = link.allow(lambda request: _is_order(request, terms))
    if await link.within(_THROTTLED_S, lambda: len(retries) > _MOST_RETRIES, "the throttle to end"):
        link.session.faults.clear()
        raise CaseEndedError(
            f"The venue throttled order {name}, and the router sent it {len(retries)} more times "
            "within a second. It must pause before it tries again"
        )
    link.session.faults.clear()
    await link.within(_RETRY_S, lambda: _taken(retries), "any second try")
    if taken := _taken(retries):
        order = run.grade_order(taken[0], name, terms)
    await run.check_state(order, after="its rejection (39=8) by the throttle")
    await (run.cancel(order) if taken else run.reenter(order, 0))
    if len(_taken(retries)) > 1:
        raise CaseEndedError(f"The router tried throttled order {name} again, and entered it twice")


@group.case("rate_limit", title="A burst of orders", needs=(_LIMITED,))
async def burst(run: CaseRun) -> None:
    """More orders than the rate limit come at once. Pace them, or send the throttled ones again."""
    link = run.link
    await link.settle()
    wanted: dict[str, Terms] = {}
    for number in range((link.session.settings.rate_limit or 0) + 2):
        terms = run.terms("buy", 100 * (number + 1), "9.95")
        wanted[await run.ask(terms)] = terms
    requests = link.allow(lambda request: isinstance(request.command, Enter))
    await link.until(
        lambda: len(_taken(requests)) >= len(wanted),
        f"all {len(wanted)} orders to be accepted",
        advice=lambda: (
            f"The venue throttled {len(requests) - len(_taken(requests))}. The router must keep "
            "to the session's rate limit, or send them again"
        ),
    )
    link.end_exceptions()
    for request in _taken(requests):
        name = next((each for each in wanted if _is_order(request, wanted[each])), "")
        if not wanted.pop(name, None):
            raise UnaskedRequestError(request)


async def _reject(run: CaseRun, fault: FaultKind, reject: str) -> None:
    link, terms = run.link, run.terms("buy", 1_000, "10.00")
    await link.settle()
    link.inject(fault, match={"MsgType": "NewOrderSingle"})
    link.watch.reject_arranged = True
    name = await run.ask(terms)
    link.must_stay = False  # a router that dies of the Reject is told so below
    await link.until(lambda: not link.watch.reject_arranged, f"order {name}")
    link.must_stay = True
    with explained(f"The router did not carry on after {reject}"):
        await link.settle()
    await run.check_rejected(name, after=reject)
    with explained(f"The router did not carry on after {reject}"):
        await run.replace_order(name, terms, filled=0, price="9.90")


def _is_order(request: Request, terms: Terms) -> bool:
    command = request.command
    return isinstance(command, Enter) and not any(differences(terms, command.ticket))


def _taken(requests: list[Request]) -> list[Request]:
    return [each for each in requests if not each.rejection]
