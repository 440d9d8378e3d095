"""A plan: which features a dealer uses, on which session, and how patient the venue is."""

import os
from difflib import get_close_matches
from pathlib import Path

from pydantic import Field, ValidationError, field_validator

from exchange_sim.fix.dictionary import tag_of
from exchange_sim.fix.framing import whole_number
from exchange_sim.resources import CONFIG
from exchange_sim.settings.errors import SettingsError, first_error
from exchange_sim.settings.models import Limits
from exchange_sim.settings.toml_file import TomlFile
from exchange_sim.settings.values import Name, Number, Table, Whole

ALWAYS = ("session", "orders")
FEATURES = {
    "session": "Logon, logout, heartbeats, resends and reconnecting",
    "orders": "Day limit orders, fills, cancels, rejections and unsolicited cancels",
    "amend": "Amendments",
    "amend_rejects": "Passing on an amendment that the venue will refuse",
    "status": "Order status requests",
    "market": "Market orders",
    "short": "Short sales",
    "ioc": "Immediate or cancel",
    "fok": "Fill or kill",
    "good_till": "GTC and GTD",
    "opening": "Limit on open, and the opening call",
    "iceberg": "Icebergs",
    "stop": "On-stop orders",
    "post_only": "Post only",
    "anonymous": "Anonymous orders",
    "bypass": "Bypass orders",
    "long_life": "Long Life orders",
    "odd_lots": "Odd and mixed lots",
    "protection": "Order protection: reprice and cancel",
    "self_trade": "Self-trade prevention",
    "dark": "Dark limit orders, MinQty and seek dark",
    "pegs": "Dark pegs",
    "crosses": "Crosses",
    "busts": "Busts and corrections",
    "halts": "Halts",
    "moc": "MOC and LOC orders in each period of the close",
    "closing_offset": "Closing Offset orders",
    "conditionals": "Conditional orders and firm-ups",
    "extended": "The post-market cancel session and the extended session",
    "throttling": "Backing off when the venue throttles an order",
    "rate_limit": "Keeping to the session's rate limit",
    "thresholds": "Marketplace thresholds",
    "circuit_breakers": "Circuit breakers",
    "contra_midpoint": "Contra midpoint only plus (CMO+) orders",
    "provide_dark": "Providing dark liquidity",
    "cancel_below_minimum": "Cancelling a dark order below its minimum",
    "random_display": "A random display size",
    "jitney_crosses": "Jitney crosses",
    "nav_crosses": "Net asset value crosses",
    "order_state": "Reporting each order's state when asked",
    "routing": "Routing parent orders over several marketplaces",
    "required_tags": "The tags that the plan requires on every order",
}
ALL = "all"  # stands for every feature that the venue can test, but for these:
BY_NAME_ONLY = ("order_state", "routing", "required_tags")
# A plan that names no features gets none of these, which ask more of a harness or a router.
ON_REQUEST = (
    *BY_NAME_ONLY,
    "rate_limit",
    "thresholds",
    "contra_midpoint",
    "provide_dark",
    "cancel_below_minimum",
    "random_display",
    "jitney_crosses",
    "nav_crosses",
)

_BUNDLED = CONFIG / "certification"


class Plan(Table):
    """What to certify, and what to put on the report."""

    description: str = Field(default="", max_length=200, description="A line for the report")
    session: Name | None = Field(
        default=None, description="The router's session, by name; else the first that takes orders"
    )
    features: list[str] = Field(
        default=[], description="What the router uses; else all that the rulebook has"
    )
    cases: list[str] = Field(default=[], description="Only these cases, by name")
    symbol: Name = Field(
        default="CERT", description="The symbol to trade; it is listed at $10.00 if it is new"
    )
    time_limit_s: Number = Field(
        default=120, gt=0, le=86_400, description="Seconds that the router has for each step"
    )
    connect_limit_s: Number = Field(
        default=300, gt=0, le=86_400, description="Seconds that it has to log on"
    )
    retries: Whole = Field(
        default=0, ge=0, le=10, description="How often a failed case is tried again unasked"
    )
    required_tags: list[Whole | str] = Field(
        default=[],
        max_length=100,
        description="Tags that every order must carry, by number or name",
    )
    firm: str = Field(default="", max_length=200, description="The dealer, for the report")
    system: str = Field(default="", max_length=200, description="The system under test")
    build: str = Field(default="", max_length=200, description="Its version or build")
    tester: str = Field(default="", max_length=200, description="Who ran the test")

    @field_validator("features")
    @classmethod
    def _known(cls, features: list[str]) -> list[str]:
        for name in features:
            check_name("feature", name, [*FEATURES, ALL])
        return features

    @field_validator("required_tags")
    @classmethod
    def _tags(cls, tags: list[int | str]) -> list[int | str]:
        return list(dict.fromkeys(map(tag_number, tags)))


def tag_number(tag: int | str) -> int:
    """Raises SettingsError."""
    number = whole_number(str(tag)) or tag_of(str(tag))
    if not number:
        raise SettingsError(f"{str(tag)[:60]!r} is neither a tag's number nor a field's name")
    return number


def check_name(kind: str, name: str, valid: list[str]) -> None:
    if name not in valid:
        nearest = get_close_matches(name[:60].lower(), valid, n=1, cutoff=0)[0]
        raise SettingsError(f"there is no {kind} {name[:60]!r}; the nearest is {nearest}")


def bundled_plans() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_BUNDLED.glob("*.toml"))}


def load_plan(source: str | Path | None = None, **overrides: object) -> Plan:
    """A file or a bundled plan's name, under those overrides that are given."""
    plan = Plan()
    if source is not None:
        path = bundled_plans().get(str(source), Path(source))
        if not os.path.exists(path):
            raise SettingsError(
                f"{source} is neither a file nor one of {', '.join(bundled_plans())}", ("plan",)
            )
        file = TomlFile(path, Limits().file_bytes)
        with file.blamed():
            plan = _validate(file.values)
    given = {key: value for key, value in overrides.items() if value not in (None, [])}
    return _validate(dict(plan) | given)


def _validate(values: dict[str, object]) -> Plan:
    try:
        return Plan.model_validate(values)
    except ValidationError as failure:
        raise first_error(failure, Plan) from None
