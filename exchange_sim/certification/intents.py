"""The intents that a dealer's harness acts on. Their JSON Schema is made from these models."""

from typing import Annotated, Any, Literal

from pydantic import Field, TypeAdapter, create_model

from exchange_sim.certification.terms import ASKED_TERMS
from exchange_sim.control.order_form import OrderForm
from exchange_sim.settings.values import Price, Table

OrderName = Annotated[str, Field(description="The order's name. It is not the ClOrdID")]
Shares = Annotated[int, Field(ge=1)]
Hold = Annotated[bool, Field(description="Hold it until trading in the symbol resumes")]

_TERMS: dict[str, Any] = {
    name: (field.annotation, field)
    for name, field in OrderForm.model_fields.items()
    if name in ASKED_TERMS
}
_OrderTerms: Any = create_model("OrderTerms", __base__=Table, **_TERMS)


class Logon(Table):
    """Log on, unless that session already has."""

    action: Literal["logon"]
    sender_comp_id: str
    target_comp_id: str
    fix_version: str


class Logout(Table):
    """Send a Logout."""

    action: Literal["logout"]


class Wait(Table):
    """Do only what the FIX engine does by itself."""

    action: Literal["wait"]


class New(_OrderTerms):  # type: ignore[misc]
    """Enter an order. A term that is absent has its default."""

    action: Literal["new"]
    order: OrderName
    hold_while_halted: Hold = False
    at_closing_price: bool = Field(default=False, description="Its limit is the broadcast close")
    answer: Literal["firm_up", "firm_up_sweep"] = Field(
        default="firm_up", description="What a conditional sends when it is invited"
    )


class Amend(Table):
    """Amend an order."""

    action: Literal["amend"]
    order: OrderName
    price: Price | None = None
    quantity: Shares | None = Field(default=None, description="The new total, fills included")
    open_quantity: Shares | None = Field(default=None, description="How much is to stay open")


class Cancel(Table):
    """Cancel an order, or every child of a parent order."""

    action: Literal["cancel"]
    order: OrderName


class Status(Table):
    """Send an OrderStatusRequest."""

    action: Literal["status"]
    order: OrderName


class Reenter(Table):
    """Enter a day limit order for all of an earlier order that has not filled."""

    action: Literal["reenter"]
    order: OrderName
    of: OrderName
    price: Price


class Unwind(Table):
    """Enter a day limit order on the other side for what an order filled, at its average price."""

    action: Literal["unwind"]
    order: OrderName
    of: OrderName


class OffsetImbalance(Table):
    """Enter a LOC order against all of the symbol's latest imbalance."""

    action: Literal["offset_imbalance"]
    order: OrderName
    symbol: str
    price: Price


class Report(Table):
    """Say what the router makes of an order, by POST /api/certification/answers."""

    action: Literal["report"]
    order: OrderName


class Marketplace(Table):
    """A marketplace, and the session on which the router sends it orders."""

    marketplace: str
    protected: bool
    sender_comp_id: str
    target_comp_id: str
    fix_version: str


class Subscribe(Table):
    """Follow a symbol's full depth on each marketplace, unless the router already does."""

    action: Literal["subscribe"]
    symbol: str
    marketplaces: list[Marketplace] = Field(description="The listing exchange comes first")


class Route(Table):
    """Work a parent order. The router chooses the children."""

    action: Literal["route"]
    order: OrderName
    side: Literal["buy", "sell"]
    quantity: Shares
    symbol: str
    price: Price | None = Field(default=None, description="The limit; a MOC order has none")
    duration: Literal["day", "close"] = "day"
    hold_while_halted: Hold = False
    post_on: list[str] = Field(default=[], description="Rest a part on each of these marketplaces")


_Entering = New | Reenter | Unwind | OffsetImbalance | Route
_Others = Logon | Logout | Wait | Amend | Cancel | Status | Report | Subscribe
INTENT: TypeAdapter[Any] = TypeAdapter(
    Annotated[_Entering | _Others, Field(discriminator="action")]
)


def intent_schema() -> dict[str, Any]:
    heading = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "The intent of a certification instruction",
    }
    return heading | INTENT.json_schema()
