"""What a router says of an order, against what the venue knows."""

from typing import Literal

from pydantic import Field

from exchange_sim.market.model.orders import Order
from exchange_sim.settings.values import Table, Whole

Status = Literal["open", "filled", "cancelled", "rejected"]


class OrderState(Table):
    """An order's state, in the words of the `report` intent."""

    status: Status = Field(description="`open` while any of it can still trade")
    filled: Whole = Field(ge=0, le=10**15, description="Shares filled, net of busts")
    open: Whole = Field(ge=0, le=10**15, description="Shares that can still trade")

    def in_words(self) -> str:
        return f"{self.status}, with {self.filled:,} filled and {self.open:,} open"


class Answer(OrderState):
    """The answer to an instruction whose action is `report`."""

    number: Whole = Field(description="The instruction's number")


REJECTED = OrderState(status="rejected", filled=0, open=0)


def true_states(order: Order, *, revised: bool = False) -> list[OrderState]:
    """Each right answer. `revised` says that a bust or correction has taken back some volume."""
    statuses: list[Status]
    if order.leaves:
        statuses = ["open"]
    elif order.status == "rejected":
        statuses = ["rejected"]
    elif revised:  # that volume neither filled nor was cancelled
        statuses = ["filled", "cancelled"]
    else:
        statuses = ["filled" if order.status == "filled" else "cancelled"]
    return [OrderState(status=each, filled=order.filled, open=order.leaves) for each in statuses]
