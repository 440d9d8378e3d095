"""The rules that each stored day ran under.

A release may correct a bundled rulebook. A day that has begun keeps its rules, and the new ones
start with the next day. Limits may change at any restart.
"""

import dataclasses
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from exchange_sim import __version__
from exchange_sim.journal.format import decode_state, encode_state
from exchange_sim.journal.store import Journal
from exchange_sim.market.book.state import OrderLimits
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.models import VenueSettings
from exchange_sim.settings.rulebooks import BUNDLED, marketplace_rulebook
from exchange_sim.settings.toml_file import TomlFile

_KEY = "rules"


class MarketplaceRules(Struct, frozen=True, forbid_unknown_fields=True):
    """The terms of a marketplace other than the listing exchange."""

    protected: bool
    rulebook: Rulebook


class Rules(Struct, frozen=True, forbid_unknown_fields=True):
    """All that decides what a command does, apart from the seed."""

    rulebook: Rulebook
    limits: OrderLimits
    marketplaces: dict[str, MarketplaceRules] = {}
    release: str = ""  # empty for a release that did not record itself

    def rulebook_at(self, marketplace: str | None) -> Rulebook:
        return self.marketplaces[marketplace].rulebook if marketplace else self.rulebook

    def continuing(self, stored: "Rules") -> "Rules":
        """These, for the remainder of a day that began under those."""
        marketplaces = self.marketplaces | stored.marketplaces
        return replace(self, rulebook=stored.rulebook, marketplaces=marketplaces)


class RulesChange(Struct, frozen=True, forbid_unknown_fields=True):
    """Rules that are in force from one record of one segment on."""

    segment: int
    record: int
    rules: Rules


class RulesLog:
    """Every change of rules in a journal, oldest first."""

    def __init__(self, journal: Journal, first: Rules) -> None:
        """`first` is taken to have been in force from the start, if the journal does not say."""
        self._journal = journal
        stored = journal.get(_KEY)
        self._is_stored = stored is not None
        self._changes = (
            decode_state(stored, list[RulesChange]) if stored else [RulesChange(0, 0, first)]
        )

    @property
    def in_force(self) -> Rules:
        return self._changes[-1].rules

    def during(self, segment: int) -> dict[int, Rules]:
        """By the number of the record from which they apply. There is always one for record 0."""
        return {
            change.record if change.segment == segment else 0: change.rules
            for change in self._changes
            if change.segment <= segment
        }

    def change_today(self, rules: Rules, records_so_far: int) -> None:
        self._change(RulesChange(self._latest_segment(), records_so_far, rules))

    def change_for_next_day(self, rules: Rules) -> None:
        if rules != self.in_force or not self._is_stored:
            self._change(RulesChange(self._latest_segment() + 1, 0, rules))

    def _change(self, change: RulesChange) -> None:
        if change.rules != self.in_force:
            self._changes.append(change)
        elif self._is_stored:
            return
        self._journal.put(_KEY, encode_state(self._changes))
        self._is_stored = True

    def _latest_segment(self) -> int:
        return max((segment.id for segment in self._journal.segments()), default=0)


def rules_of(settings: VenueSettings, rulebook: Rulebook) -> Rules:
    limits = settings.limits
    return Rules(
        rulebook=rulebook,
        limits=OrderLimits(limits.max_quantity, limits.max_price, limits.orders_per_day),
        marketplaces={
            each.comp_id: MarketplaceRules(
                protected=each.protected,
                rulebook=dataclasses.replace(
                    marketplace_rulebook(rulebook, each.broker_preference), name=each.comp_id
                ),
            )
            for each in settings.marketplaces
        },
        release=__version__,
    )


def differences(old: Rulebook, new: Rulebook) -> list[str]:
    """The keys, as `pme_percent` or `timetable.closing`, whose values differ."""
    was, now = _by_key(old), _by_key(new)
    return [key for key in was | now if was.get(key) != now.get(key)]


def own_rules(settings: VenueSettings) -> list[str]:
    """The keys that the user sets, in the configuration or in rulebook files of their own."""
    keys = set(_keys({**settings.rules, "timetable": settings.timetable}))
    name, directory = settings.rulebook, Path()
    while name and name not in BUNDLED:  # the rulebook has loaded, so the files are sound
        path = directory / name
        values = dict(TomlFile(path, settings.limits.file_bytes).values)
        name, directory = str(values.pop("extends", "")), path.parent
        keys.update(_keys(values))
    return sorted(keys)


def _by_key(rulebook: Rulebook) -> dict[str, object]:
    values = dataclasses.asdict(rulebook)
    for row in values["moc_entry"].values():
        del row["rule"]  # a citation, which a later release may reword
    for table in ("timetable", "moc_entry"):
        rows = values.pop(table)
        values |= {f"{table}.{key}": value for key, value in rows.items()}
    return values


def _keys(values: dict[str, Any]) -> Iterator[str]:
    for key, value in values.items():
        if isinstance(value, dict):
            yield from (f"{key}.{inner}" for inner in value)
        else:
            yield key
