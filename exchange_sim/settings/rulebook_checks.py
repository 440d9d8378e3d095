"""What a rulebook may hold: each value by itself, and then all of them together."""

from dataclasses import asdict, fields
from datetime import time
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Annotated, Any, get_args, get_type_hints

from pydantic import BeforeValidator, Field, ValidationError, create_model

from exchange_sim.market.model.rulebook import (
    MocKind,
    Period,
    PeriodRules,
    Permissions,
    Rulebook,
    Timetable,
)
from exchange_sim.settings.errors import Key, SettingsError, first_error
from exchange_sim.settings.values import Percent, Table, TimeOfDay, Whole

RULES: dict[str, Any] = {
    name: kind
    for name, kind in get_type_hints(Rulebook).items()
    if name not in ("name", "moc_entry", "timetable")
}
TIMES = [field.name for field in fields(Timetable)]

_RANGES = {
    "imbalance_interval_s": (0, 3_600),
    "band_ticks": (0, 10_000),
    "vwap_window_minutes": (1, 1_440),
    "long_life_rest_ms": (0, 3_600_000),
    "long_life_delay_min_ms": (0, 3_600_000),
    "long_life_delay_max_ms": (0, 3_600_000),
    "contra_midpoint_delay_min_ms": (0, 3_600_000),
    "contra_midpoint_delay_max_ms": (0, 3_600_000),
    "firm_up_window_ms": (1, 3_600_000),
    "circuit_breaker_minutes": (1, 1_440),
    "opening_delay_minutes": (0, 1_440),
    "gtc_days": (1, 3_650),
    "odd_lot_dealer": (1, 999),
}
_PERMISSIONS = {
    "enter": ("yes", "no", "against_imbalance", "pegged"),
    "amend": ("yes", "no", "more_aggressive", "uncounted", "entered_in_extension"),
    "cancel": ("yes", "no", "uncounted", "entered_in_extension"),
}
_ONLY_FOR = {"pegged": ("loc",), "more_aggressive": ("loc", "offset")}  # these need a limit
_ONLY_IN = {
    "against_imbalance": ("imbalance", "freeze", "extension"),
    "entered_in_extension": ("extension",),
}


def read_rules(given: object, under: Key = ()) -> dict[str, Any]:
    return _read(_rules_table(), given, under)


def read_times(given: object) -> dict[str, time]:
    return _read(_times_table(), given, ("timetable",))


def read_moc_entry(given: object) -> dict[Any, PeriodRules]:
    periods = _read(_moc_entry_table(), given, ("moc_entry",))
    return {
        period: PeriodRules(
            row.pop("rule"), **{kind: Permissions(**cell) for kind, cell in row.items()}
        )
        for period, row in periods.items()
    }


def check_together(rulebook: Rulebook, changed: set[str], under: Key) -> None:
    """A conflict is blamed on a key that was `changed`. `under` is the table of the switches."""
    times = asdict(rulebook.timetable)
    if not rulebook.freeze_period:
        del times["freeze_earliest"], times["freeze_latest"]
    for (before, start), (after, end) in pairwise(times.items()):
        if start > end or (start == end and before != "freeze_earliest"):
            text = f"{before} ({start}) must come before {after} ({end})"
            raise SettingsError(text, ("timetable", after if after in changed else before))
    for delay in ("long_life_delay", "contra_midpoint_delay"):
        least, most = f"{delay}_min_ms", f"{delay}_max_ms"
        if getattr(rulebook, least) > getattr(rulebook, most):
            if most in changed:
                raise SettingsError(f"is below {least}", (*under, most))
            raise SettingsError(f"is above {most}", (*under, least))
    if rulebook.freeze_period and "freeze" not in rulebook.moc_entry:
        text = f"needs a [moc_entry.freeze] table, which rulebook {rulebook.name} lacks"
        raise SettingsError(text, (*under, "freeze_period"))
    for period in get_args(Period):
        if period != "freeze" and period not in rulebook.moc_entry:
            text = "is required; give it, or take it from another rulebook with `extends`"
            raise SettingsError(text, ("moc_entry", period))


def _read(table: type[Table], given: object, under: Key) -> dict[str, Any]:
    """Only the keys that were given, since the others come from the rulebook underneath."""
    try:
        return table.model_validate(given).model_dump(exclude_unset=True)
    except ValidationError as failure:
        raise first_error(failure, table, under) from None


def _table(kinds: dict[str, Any], **required: Any) -> type[Table]:
    optional: dict[str, Any] = {key: (kind, None) for key, kind in kinds.items()}
    return create_model("Table", __base__=Table, **required, **optional)


@cache
def _rules_table() -> type[Table]:
    def checked(name: str, kind: Any) -> Any:
        least, most = _RANGES.get(name, (0, 10**12))
        whole = Annotated[Whole, Field(ge=least, le=most)]
        return {int: whole, Decimal: Percent}.get(kind, kind)

    return _table({name: checked(name, kind) for name, kind in RULES.items()})


@cache
def _times_table() -> type[Table]:
    return _table(dict.fromkeys(TIMES, TimeOfDay))


@cache
def _moc_entry_table() -> type[Table]:
    rule = (Annotated[str, BeforeValidator(_cited_rule)], Field("", validate_default=True))
    return _table(
        {
            period: _table({kind: _cell(period, kind) for kind in get_args(MocKind)}, rule=rule)
            for period in get_args(Period)
        }
    )


def _cell(period: str, kind: str) -> type[Table]:
    def sensible(permission: str) -> bool:
        kinds, periods = _ONLY_FOR.get(permission, (kind,)), _ONLY_IN.get(permission, (period,))
        return kind in kinds and period in periods

    actions = _PERMISSIONS.items()
    return _table({action: _one_of(*filter(sensible, choices)) for action, choices in actions})


def _one_of(*choices: str) -> Any:
    def check(value: object) -> object:
        if value not in choices:
            raise ValueError("must be one of " + ", ".join(f'"{choice}"' for choice in choices))
        return value

    return Annotated[str, BeforeValidator(check)]


def _cited_rule(rule: object) -> object:
    if not (isinstance(rule, str) and rule and rule.isascii() and rule.isprintable()):
        raise ValueError("must name the rule that rejections cite, in ASCII")
    return rule
