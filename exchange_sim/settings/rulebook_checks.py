"""What a rulebook may hold: each value by itself, and then all of them together."""

from dataclasses import asdict, fields
from datetime import time
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Annotated, Any, get_args, get_type_hints

from pydantic import Field, TypeAdapter, ValidationError

from exchange_sim.market.model.rulebook import (
    MocKind,
    Period,
    PeriodRules,
    Permissions,
    Rulebook,
    Timetable,
)
from exchange_sim.settings.errors import Key, SettingsError, first_error, unknown_key
from exchange_sim.settings.values import Percent, TimeOfDay, Whole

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
    table = _table(given, list(RULES), under)
    return {name: _value(name, value, under) for name, value in table.items()}


def read_times(given: object) -> dict[str, time]:
    table = _table(given, TIMES, ("timetable",))
    return {name: _value(name, value, ("timetable",)) for name, value in table.items()}


def read_moc_entry(given: object) -> dict[Any, PeriodRules]:
    table = _table(given, list(get_args(Period)), ("moc_entry",))
    return {period: _row(period, row) for period, row in table.items()}


def check_together(rulebook: Rulebook, changed: set[str], under: Key) -> None:
    """A conflict is blamed on a key that was `changed`. `under` is the table of the switches."""
    times = asdict(rulebook.timetable)
    if not rulebook.freeze_period:
        del times["freeze_earliest"], times["freeze_latest"]
    for (before, start), (after, end) in pairwise(times.items()):
        if start > end or (start == end and before != "freeze_earliest"):
            problem = f"{before} ({start}) must come before {after} ({end})"
            raise SettingsError(problem, ("timetable", after if after in changed else before))
    if rulebook.long_life_delay_min_ms > rulebook.long_life_delay_max_ms:
        least, most = "long_life_delay_min_ms", "long_life_delay_max_ms"
        if most in changed:
            raise SettingsError(f"is below {least}", (*under, most))
        raise SettingsError(f"is above {most}", (*under, least))
    if rulebook.freeze_period and "freeze" not in rulebook.moc_entry:
        problem = f"needs a [moc_entry.freeze] table, which rulebook {rulebook.name} lacks"
        raise SettingsError(problem, (*under, "freeze_period"))
    for period in get_args(Period):
        if period != "freeze" and period not in rulebook.moc_entry:
            problem = "is required; give it, or take it from another rulebook with `extends`"
            raise SettingsError(problem, ("moc_entry", period))


def _table(given: object, valid: list[str], key: Key) -> dict[str, Any]:
    if not isinstance(given, dict):
        raise SettingsError("must be a table", key)
    for name in given:
        if name not in valid:
            raise unknown_key((*key, name), valid)
    return given


def _value(name: str, value: object, under: Key) -> Any:
    try:
        return _reader(name).validate_python(value)
    except ValidationError as failure:
        raise first_error(failure, under=(*under, name)) from None


@cache
def _reader(name: str) -> TypeAdapter[Any]:
    least, most = _RANGES.get(name, (0, 10**12))
    kinds: dict[Any, Any] = {
        int: Annotated[Whole, Field(ge=least, le=most)],
        Decimal: Percent,
        time: TimeOfDay,
    }
    kind = RULES.get(name, time)
    return TypeAdapter(kinds.get(kind, kind))


def _row(period: str, given: object) -> PeriodRules:
    key = ("moc_entry", period)
    row = _table(given, ["rule", *get_args(MocKind)], key)
    rule = row.get("rule")
    if not (isinstance(rule, str) and rule and rule.isascii() and rule.isprintable()):
        raise SettingsError("must name the rule that rejections cite, in ASCII", (*key, "rule"))
    cells = {kind: _cell(period, kind, cell) for kind, cell in row.items() if kind != "rule"}
    return PeriodRules(rule, **cells)


def _cell(period: str, kind: str, given: object) -> Permissions:
    key = ("moc_entry", period, kind)
    cell = _table(given, list(_PERMISSIONS), key)
    for action, permission in cell.items():
        sensible = [
            candidate
            for candidate in _PERMISSIONS[action]
            if kind in _ONLY_FOR.get(candidate, (kind,))
            and period in _ONLY_IN.get(candidate, (period,))
        ]
        if permission not in sensible:
            choices = ", ".join(f'"{candidate}"' for candidate in sensible)
            raise SettingsError(f"must be one of {choices}", (*key, action))
    return Permissions(**cell)
