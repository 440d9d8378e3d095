"""From a configuration file and the command line to settings that are known to be sound."""

import os
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from exchange_sim.resources import CONFIG
from exchange_sim.settings.errors import Key, SettingsError, first_error, unknown_key
from exchange_sim.settings.models import Limits, VenueSettings
from exchange_sim.settings.rulebooks import BUNDLED, rulebook_of
from exchange_sim.settings.sessions import anchored_dialect
from exchange_sim.settings.symbols import read_symbols
from exchange_sim.settings.toml_file import TomlFile

DEFAULT_FILE = CONFIG / "venue.toml"

_OVERRIDES: dict[str, tuple[str, ...]] = {
    **{name: (name,) for name in ("host", "fix_port", "http_port", "data_dir", "rulebook", "seed")},
    "api_token": ("api_token",),
    "start": ("clock", "start"),
    "speed": ("clock", "speed"),
}
_PATHS = [("rulebook",), ("data_dir",), ("symbols_file",), ("tls", "certificate"), ("tls", "key")]

Model = TypeVar("Model", bound=BaseModel)


def load_settings(path: Path | None = None, **overrides: object) -> VenueSettings:
    """The file's settings, or the default venue's, under those overrides that are not None.

    The symbols of `symbols_file` are moved into `symbols`. Any mistake is a SettingsError.
    """
    for name in overrides.keys() - _OVERRIDES.keys():
        raise unknown_key((name,), _OVERRIDES)
    given = {_OVERRIDES[name]: value for name, value in overrides.items() if value is not None}
    file = TomlFile(path or DEFAULT_FILE, Limits().file_bytes)
    if not file.values:
        raise SettingsError("holds no settings", file=file.path)
    _anchor_paths(file.values, file.path.parent)
    for key, value in given.items():
        table = file.values.setdefault(key[0], {}) if len(key) > 1 else file.values
        if isinstance(table, dict):
            table[key[-1]] = str(value) if isinstance(value, Path) else value
    try:
        with file.blamed():
            settings = _with_symbols_file(file.values)
            rulebook_of(settings)
            _check_tls(settings)
    except SettingsError as error:
        if error.key in given and error.file == file.path:  # the file is not at fault
            raise SettingsError(error.problem, error.key[-1:]) from None
        raise
    return settings


def _anchor_paths(values: dict[str, Any], directory: Path) -> None:
    for *tables, name in _PATHS:
        table = values.get(tables[0]) if tables else values
        text = table.get(name) if isinstance(table, dict) else None
        if table and isinstance(text, str) and not (name == "rulebook" and text in BUNDLED):
            table[name] = str(directory.absolute() / os.path.expanduser(text))
    sessions = values.get("sessions")
    for session in sessions if isinstance(sessions, list) else ():
        if isinstance(session, dict) and isinstance(session.get("dialect"), str):
            session["dialect"] = anchored_dialect(session["dialect"], directory)


def _with_symbols_file(values: dict[str, Any]) -> VenueSettings:
    name, listed = values.get("symbols_file"), values.get("symbols", [])
    if not (isinstance(name, str) and isinstance(listed, list)):
        return _validate(VenueSettings, values)
    if not os.path.exists(name):
        raise SettingsError(f"{name} does not exist", ("symbols_file",))
    limits = _validate(Limits, values.get("limits", {}), ("limits",))
    by_line = read_symbols(Path(name), limits.file_bytes)
    merged = values | {"symbols": [*listed, *by_line.values()], "symbols_file": None}
    try:
        return _validate(VenueSettings, merged)
    except SettingsError as error:
        match error.key:
            case ("symbols", int(index), *column) if index >= len(listed):
                line = list(by_line)[index - len(listed)]
                raise SettingsError(error.problem, tuple(column), Path(name), line) from None
        raise


def _validate(model: type[Model], values: object, under: Key = ()) -> Model:
    try:
        return model.model_validate(values)
    except ValidationError as failure:
        raise first_error(failure, model, under) from None


def _check_tls(settings: VenueSettings) -> None:
    for name in ("certificate", "key") if settings.tls else ():
        if not os.path.isfile(getattr(settings.tls, name)):
            # The value is not shown: people paste the key itself here.
            raise SettingsError("must be the path of a PEM file that exists", ("tls", name))
