"""A fault as a tester writes it, in the control API, a script or the pytest plugin."""

from dataclasses import asdict
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from exchange_sim.gateway.session.faults import Fault, FaultKind
from exchange_sim.settings.values import Number, Table, Whole


def _as_text(value: object) -> object:
    if isinstance(value, bool):
        return "Y" if value else "N"
    return str(value) if isinstance(value, int | float) else value


_Written = Annotated[
    str,
    Field(min_length=1, max_length=1_000),
    BeforeValidator(_as_text, json_schema_input_type=str | float | bool),
]
_Key = Annotated[str, BeforeValidator(_as_text)]


class FaultTerms(Table):
    """What goes wrong, how often, and to which messages."""

    kind: FaultKind = Field(description="What goes wrong")
    count: Whole = Field(default=1, ge=1, le=1_000_000, description="How many messages or orders")
    seconds: Number | None = Field(
        default=None,
        ge=0,
        le=86_400,
        description="The length of a delay, a split, a silence or a throttle",
    )
    skip: Whole = Field(default=0, ge=0, le=1_000_000, description="How many to let pass first")
    match: dict[_Key, _Written] = Field(
        default={}, max_length=50, description="Only messages with these fields, by name or tag"
    )
    text: str | None = Field(
        default=None, min_length=1, max_length=1_000, description="The rejection's Text (58)"
    )
    ord_rej_reason: Whole | None = Field(
        default=None, ge=0, le=999_999, description="The OrdRejReason (103) of `reject_order`"
    )
    reason: Whole | None = Field(
        default=None,
        ge=0,
        le=999_999,
        description="Tag 373 of `session_reject`, or tag 380 of `business_reject`",
    )

    @classmethod
    def of(cls, fault: Fault) -> Self:
        return cls.model_construct(**asdict(fault))

    def fault(self) -> Fault:
        return Fault(**self.model_dump())

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        self.fault()
        return self
