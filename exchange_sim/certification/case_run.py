"""What a case can ask of the router. Each step instructs, waits, and grades what came."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from exchange_sim.certification.counterparty import Counterparty
from exchange_sim.certification.failures import UnaskedRequestError
from exchange_sim.certification.link import Intent, Link
from exchange_sim.certification.order_state import REJECTED, OrderState, true_states
from exchange_sim.certification.terms import Terms, describe, differences
from exchange_sim.certification.watch import CaseEndedError, Request
from exchange_sim.deprecated import renamed_attribute
from exchange_sim.gateway.session.session import Session
from exchange_sim.market.model.commands import Amend, Cancel, Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import parse_price
from exchange_sim.market.model.ticket import Ticket

BOARD_LOT = 100


@dataclass
class Asked:
    """An order that the router was asked for. Instructions know it by `name`."""

    name: str
    terms: Terms
    order: Order
    client_id: str  # the latest that the venue accepted


class CaseRun:
    """What a case's steps are given: the router's `link`, and the `market` to play against it."""

    stage = renamed_attribute("market")

    def __init__(
        self,
        link: Link,
        market: Counterparty,
        names: Iterator[str],
        random: Random,
        link_to: Callable[[Session], Link] | None = None,
    ) -> None:
        self.link = link
        self.market = market
        self.names = names
        self.random = random
        self.link_to = link_to or (lambda _: link)  # for a router's further sessions
        self._after = ""  # the latest thing that the router had to understand

    def some_lots(self) -> int:
        """Part of 1,000 shares and never half, so only the venue's reports can tell how much."""
        return BOARD_LOT * self.random.choice((2, 3, 4, 6, 7))

    def terms(self, side: str, quantity: int, price: str | None = None, **more: Any) -> Terms:
        given = {"side": side, "quantity": quantity, "symbol": self.market.symbol, "price": price}
        return {name: value for name, value in (given | more).items() if value is not None}

    async def ask(self, terms: Terms, remark: str = "", **more_intent: Any) -> str:
        """Ask for a new order, and return its name without waiting for it."""
        name = next(self.names)
        text = f"Enter order {name}: {describe(terms)}. {remark}".strip()
        await self.link.instruct(text, {"action": "new", "order": name, **terms, **more_intent})
        return name

    async def enter(
        self,
        side: str,
        quantity: int,
        price: str | None = None,
        *,
        refused: bool = False,
        **more: Any,
    ) -> Asked:
        terms = self.terms(side, quantity, price, **more)
        return await self.expect_order(await self.ask(terms), terms, refused=refused)

    async def derive(self, text: str, intent: Intent, terms: Terms, why: str) -> Asked:
        """Ask for an order whose figures the router must work out from what it was sent."""
        name = next(self.names)
        await self.link.instruct(f"Enter order {name}: {text}.", {**intent, "order": name})
        return await self.expect_order(name, terms, why)

    async def check_state(self, asked: Asked, *, after: str, revised: bool = False) -> None:
        """Ask what the router makes of the order now, if the plan has `order_state`."""
        await self.check_against(
            asked.name, lambda: true_states(asked.order, revised=revised), after
        )

    async def check_rejected(self, name: str, *, after: str) -> None:
        """The same, for an order that never reached the market."""
        await self.check_against(name, lambda: [REJECTED], after)

    async def check_against(
        self, name: str, truth: Callable[[], list[OrderState]], after: str
    ) -> None:
        """`truth` gives each right answer."""
        self._after = f" after {after}"
        if "order_state" not in self.link.plan.features:
            return
        await self.link.settle()
        right = truth()
        answer = await self.link.question_router(
            f"Report how the router sees order {name}: status, quantity filled and quantity open.",
            {"action": "report", "order": name},
            f"the report on order {name} (POST /api/certification/answers, or in the console)",
        )
        said = OrderState(status=answer.status, filled=answer.filled, open=answer.open)
        if said not in right + truth():  # a retry of the router's may have crossed the question
            raise CaseEndedError(
                f"After {after}, the router says that order {name} is {said.in_words()}. "
                f"It is {right[-1].in_words()}"
            )

    async def reenter(self, asked: Asked, filled: int, price: str = "9.90") -> Asked:
        """The router shows what it takes to be unfilled."""
        self._confirm_fills(asked, filled)
        return await self.replace_order(asked.name, asked.terms, filled, price)

    async def replace_order(self, name: str, terms: Terms, filled: int, price: str) -> Asked:
        total = terms["quantity"]
        return await self.derive(
            f"a day limit order at {price} for all of order {name} that has not filled",
            {"action": "reenter", "of": name, "price": price},
            self.terms(terms["side"], total - filled, price),
            f"Order {name} was for {total:,}, and its reports leave {filled:,} filled{self._after}",
        )

    async def unwind(self, asked: Asked, filled: int, price: str) -> Asked:
        """The router shows what it takes to be filled, and at what average price."""
        self._confirm_fills(asked, filled, price)
        side = "sell" if asked.terms["side"] == "buy" else "buy"
        return await self.derive(
            f"a day limit order to {side} all that order {asked.name} has filled, "
            "at its average price",
            {"action": "unwind", "of": asked.name},
            self.terms(side, filled, price),
            f"The reports on order {asked.name} come to {filled:,} at an average of {price}"
            f"{self._after}",
        )

    async def expect_order(
        self, name: str, terms: Terms, why: str = "", *, refused: bool = False
    ) -> Asked:
        request = await self.link.request(f"order {name}")
        return self.grade_order(request, name, terms, why, refused=refused)

    def grade_order(
        self, request: Request, name: str, terms: Terms, why: str = "", refused: bool = False
    ) -> Asked:
        if not isinstance(request.command, Enter) or request.order is None:
            raise UnaskedRequestError(request)
        ticket = request.command.ticket
        wrong = self._differences(terms, ticket) if ticket.quantity else []
        _grade(f"Order {name}", wrong, why, request, to_refuse=refused and bool(ticket.quantity))
        return Asked(name, terms, request.order, ticket.client_id)

    async def amend(
        self, asked: Asked, *, open_quantity: int = 0, refused: bool = False, **changes: Any
    ) -> None:
        """`changes` are a new price or total quantity. An open quantity tests the router's sums."""
        words = [f"its {name} to {value}" for name, value in changes.items()]
        intent, why = {"action": "amend", "order": asked.name, **changes}, ""
        if open_quantity:
            words.append(f"its quantity so that {open_quantity:,} stay open")
            intent["open_quantity"] = open_quantity
            changes["quantity"] = asked.order.filled + open_quantity
            why = f"OrderQty is the order's total, and {asked.order.filled:,} have filled"
        text = f"Amend order {asked.name}: change {' and '.join(words)}."
        await self.link.instruct(text, intent)
        request = await self.link.request(f"the amendment of order {asked.name}")
        command, terms = request.command, asked.terms | changes
        if not isinstance(command, Amend):
            raise UnaskedRequestError(request)
        wrong = _wrong_target(command, asked)
        if command.ticket and not wrong:
            wrong += self._differences(terms, command.ticket)
        what = f"The amendment of order {asked.name}"
        _grade(what, wrong, why, request, to_refuse=refused and command.ticket is not None)
        if not refused:
            asked.terms, asked.client_id = terms, command.client_id

    async def cancel(self, asked: Asked, *, refused: bool = False) -> None:
        intent = {"action": "cancel", "order": asked.name}
        await self.link.instruct(f"Cancel order {asked.name}.", intent)
        request = await self.link.request(f"the cancel of order {asked.name}")
        if not isinstance(request.command, Cancel):
            raise UnaskedRequestError(request)
        wrong = _wrong_target(request.command, asked)
        _grade(f"The cancel of order {asked.name}", wrong, "", request, to_refuse=refused)

    def _differences(self, terms: Terms, came: Ticket) -> list[str]:
        return list(differences(terms, came, self.link.session.settings.translation))

    def _confirm_fills(self, asked: Asked, filled: int, price: str | None = None) -> None:
        """The router is not to blame if the market did not do what the case had arranged."""
        order = asked.order
        if order.filled != filled or (price and order.notional != filled * parse_price(price)):
            raise CaseEndedError(
                f"The case arranged for {filled:,} of order {asked.name} to fill"
                f"{f' at {price}' if price else ''}, but the market did otherwise "
                f"({order.filled:,} filled). Was someone else trading {self.market.symbol}?",
                "error",
            )


def _wrong_target(command: Amend | Cancel, asked: Asked) -> list[str]:
    """The gateway has put the ClOrdID in, if the request gave only an OrderID."""
    if command.original_id == asked.client_id:
        return []
    return [
        f"OrigClOrdID(41) is {command.original_id}, expected {asked.client_id}, "
        "the latest ClOrdID that the venue accepted for the order"
    ]


def _grade(what: str, wrong: list[str], why: str, request: Request, *, to_refuse: bool) -> None:
    if wrong:
        raise CaseEndedError(
            f"{what} is not as asked: {'; '.join(wrong)}{f'. {why}' if why else ''}"
        )
    if request.rejection and not to_refuse:
        raise CaseEndedError(f"{what} was refused: {request.rejection}")
    if to_refuse and not request.rejection:
        raise CaseEndedError(f"{what} was taken, though the case arranged a rejection", "error")
