"""What a case can ask of the router. Each step instructs, waits, and grades what came."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from exchange_sim.certification.counterparty import Counterparty
from exchange_sim.certification.link import Intent, Link, UnaskedRequestError
from exchange_sim.certification.terms import Terms, describe, differences
from exchange_sim.certification.watch import CaseEndedError, Request
from exchange_sim.market.model.commands import Amend, Cancel, Enter
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import parse_price

BOARD_LOT = 100


@dataclass
class Asked:
    """An order that the router was asked for. Instructions know it by `name`."""

    name: str
    terms: Terms
    order: Order
    client_id: str  # the latest that the venue accepted


class CaseRun:
    def __init__(
        self, link: Link, stage: Counterparty, names: Iterator[str], random: Random
    ) -> None:
        self.link = link
        self.stage = stage
        self.names = names
        self.random = random

    def some_lots(self) -> int:
        """Part of 1,000 shares and never half, so only the venue's reports can tell how much."""
        return BOARD_LOT * self.random.choice((2, 3, 4, 6, 7))

    def terms(self, side: str, quantity: int, price: str | None = None, **more: Any) -> Terms:
        given = {"side": side, "quantity": quantity, "symbol": self.stage.symbol, "price": price}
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

    async def reenter(self, asked: Asked, filled: int, price: str = "9.90") -> Asked:
        """The router shows what it takes to be unfilled."""
        self._confirm_fills(asked, filled)
        side, total = asked.terms["side"], asked.terms["quantity"]
        return await self.derive(
            f"a day limit order at {price} for all of order {asked.name} that has not filled",
            {"action": "reenter", "of": asked.name, "price": price},
            self.terms(side, total - filled, price),
            f"Order {asked.name} was for {total:,}, and its reports leave {filled:,} filled",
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
            f"The reports on order {asked.name} come to {filled:,} at an average of {price}",
        )

    async def expect_order(
        self, name: str, terms: Terms, why: str = "", *, refused: bool = False
    ) -> Asked:
        return self.grade_order(await self.link.request(f"order {name}"), name, terms, why, refused)

    def grade_order(
        self, request: Request, name: str, terms: Terms, why: str = "", refused: bool = False
    ) -> Asked:
        if not isinstance(request.command, Enter) or request.order is None:
            raise UnaskedRequestError(request)
        ticket = request.command.ticket
        wrong = list(differences(terms, ticket)) if ticket.quantity else []
        _grade(f"Order {name}", wrong, why, request, refused and bool(ticket.quantity))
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
            wrong += differences(terms, command.ticket)
        what = f"The amendment of order {asked.name}"
        _grade(what, wrong, why, request, refused and command.ticket is not None)
        if not refused:
            asked.terms, asked.client_id = terms, command.client_id

    async def cancel(self, asked: Asked, *, refused: bool = False) -> None:
        intent = {"action": "cancel", "order": asked.name}
        await self.link.instruct(f"Cancel order {asked.name}.", intent)
        request = await self.link.request(f"the cancel of order {asked.name}")
        if not isinstance(request.command, Cancel):
            raise UnaskedRequestError(request)
        wrong = _wrong_target(request.command, asked)
        _grade(f"The cancel of order {asked.name}", wrong, "", request, refused)

    def _confirm_fills(self, asked: Asked, filled: int, price: str | None = None) -> None:
        """The router is not to blame if the market did not do what the case had arranged."""
        order = asked.order
        if order.filled != filled or (price and order.notional != filled * parse_price(price)):
            raise CaseEndedError(
                f"The case arranged for {filled:,} of order {asked.name} to fill"
                f"{f' at {price}' if price else ''}, but the market did otherwise "
                f"({order.filled:,} filled). Was someone else trading {self.stage.symbol}?",
                "error",
            )


def _wrong_target(command: Amend | Cancel, asked: Asked) -> list[str]:
    if command.original_id == asked.client_id:
        return []
    return [
        f"OrigClOrdID(41) is {command.original_id}, expected {asked.client_id}, "
        "the latest ClOrdID that the venue accepted for the order"
    ]


def _grade(what: str, wrong: list[str], why: str, request: Request, to_refuse: bool) -> None:
    if wrong:
        raise CaseEndedError(
            f"{what} is not as asked: {'; '.join(wrong)}{f'. {why}' if why else ''}"
        )
    if request.refusal and not to_refuse:
        raise CaseEndedError(f"{what} was refused: {request.refusal}")
    if to_refuse and not request.refusal:
        raise CaseEndedError(f"{what} was taken, though the case arranged a refusal", "error")
