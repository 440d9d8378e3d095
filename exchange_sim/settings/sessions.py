"""A FIX session's settings: one `[[sessions]]` table."""

from typing import Literal

from pydantic import Field

from exchange_sim.settings.values import Name, Secret, Table, Whole


class SessionSettings(Table):
    comp_id: Name = Field(description="The client's SenderCompID (49)")
    broker: Whole = Field(ge=1, le=999, description="Its broker number, from 1 to 999")
    fix_version: Literal["FIX.4.2", "FIX.4.4"] = Field(
        default="FIX.4.2", description="`FIX.4.2` or `FIX.4.4`"
    )
    role: Literal["orders", "drop_copy", "market_data"] = Field(
        default="orders", description="`orders`, `drop_copy` or `market_data`"
    )
    dialect: Literal["tsx", "standard"] = Field(
        default="tsx", description="`tsx`, or `standard` to be sent only what stock FIX allows"
    )
    broadcasts: bool = Field(
        default=True, description="Whether it is sent phases, halts, imbalances and closing prices"
    )
    reset_on_logon: bool = Field(
        default=False, description="Whether sequence numbers start again from 1 at each logon"
    )
    cancel_on_disconnect: bool = Field(
        default=False, description="Whether a disconnect cancels all but GTC, GTD, MOC and LOC"
    )
    password: Secret | None = Field(
        default=None, description="A password that its Logon must carry in tag 554"
    )
    rate_limit: Whole | None = Field(
        default=None, ge=1, description="The most application messages it may send in a second"
    )
    drop_copy: Literal["fills", "all"] = Field(
        default="fills", description="What a drop copy gets: `fills` (with busts) or `all` reports"
    )
