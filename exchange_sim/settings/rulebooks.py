"""Load a bundled rulebook or a user's own, which may extend another."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.resources import CONFIG
from exchange_sim.settings.errors import Key, SettingsError, unknown_key
from exchange_sim.settings.models import Limits, VenueSettings
from exchange_sim.settings.rulebook_checks import (
    RULES,
    check_together,
    read_moc_entry,
    read_rules,
    read_times,
)
from exchange_sim.settings.toml_file import TomlFile

BUNDLED = {path.stem: path for path in sorted((CONFIG / "rulebooks").glob("*.toml"))}

_LIT = CONFIG / "rulebooks" / "marketplaces" / "lit.toml"
_FILE_KEYS = ["name", "extends", "timetable", "moc_entry", *RULES]
_FILE_BYTES = Limits().file_bytes


def rulebook_of(settings: VenueSettings) -> Rulebook:
    limit_bytes = settings.limits.file_bytes
    return load_rulebook(settings.rulebook, settings.rules, settings.timetable, limit_bytes)


def marketplace_rulebook(listing_rulebook: Rulebook, broker_preference: bool = False) -> Rulebook:
    """The rules of a plain lit book beside TSXV. It keeps TSXV's hours, on a half day too."""
    lit = _read(_LIT, _FILE_BYTES, ())
    return replace(lit, timetable=listing_rulebook.timetable, broker_preference=broker_preference)


def load_rulebook(
    name_or_path: str | Path,
    rules: Mapping[str, Any] | None = None,
    timetable: Mapping[str, Any] | None = None,
    limit_bytes: int = _FILE_BYTES,
) -> Rulebook:
    """The rulebook, with `rules` and `timetable` laid over it; else a SettingsError."""
    rulebook = _read(_find(str(name_or_path), Path(), ("rulebook",)), limit_bytes, ())
    return _changed(rulebook, dict(rules or {}), dict(timetable or {}), ("rules",))


def _find(name_or_path: str, directory: Path, key: Key) -> Path:
    path = BUNDLED.get(name_or_path, directory / name_or_path)
    if os.path.isfile(path):
        return path
    raise SettingsError(f"{name_or_path} is neither a file nor one of {', '.join(BUNDLED)}", key)


def _read(path: Path, limit_bytes: int, extended_by: tuple[Path, ...]) -> Rulebook:
    file = TomlFile(path, limit_bytes)
    values = dict(file.values)
    with file.blamed():
        for key in values:
            if key not in _FILE_KEYS:
                raise unknown_key((key,), _FILE_KEYS)
        name = values.pop("name", path.stem)
        # The name goes into the text of FIX rejections.
        if type(name) not in (str, int) or not (str(name).isascii() and str(name).isprintable()):
            raise SettingsError("must be printable ASCII text", ("name",))
        base = Rulebook("", {})
        if "extends" in values:
            parent = _find(str(values.pop("extends")), path.parent, ("extends",))
            chain = (*extended_by, path.resolve())
            if parent.resolve() in chain:
                circle = " extends ".join(link.name for link in (*chain, parent))
                raise SettingsError(f"goes in a circle: {circle}", ("extends",))
            base = _read(parent, limit_bytes, chain)
        moc_entry = base.moc_entry | read_moc_entry(values.pop("moc_entry", {}))
        timetable = values.pop("timetable", {})
        return _changed(replace(base, name=str(name), moc_entry=moc_entry), values, timetable, ())


def _changed(rulebook: Rulebook, rules: object, timetable: object, under: Key) -> Rulebook:
    values, times = read_rules(rules, under), read_times(timetable)
    changed = replace(rulebook, timetable=replace(rulebook.timetable, **times), **values)
    check_together(changed, {*values, *times}, under)
    return changed
