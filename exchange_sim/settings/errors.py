"""A mistake in a user's settings, told with its file, its line and its key."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

Key = tuple[str | int, ...]  # the way down to a value, such as ("sessions", 0, "broker")


class SettingsError(ValueError):
    """`str(error)` is one line for the user: `venue.toml, line 9: clock.speed: must be ...`."""

    def __init__(
        self, problem: str, key: Key = (), file: Path | None = None, line: int | None = None
    ) -> None:
        super().__init__(problem)
        self.problem = problem
        self.key = key
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.line else str(self.file or "")
        key = "".join(f"[{k + 1}]" if isinstance(k, int) else f".{k[:60]}" for k in self.key)
        text = ": ".join(part for part in (place, key.removeprefix("."), self.problem) if part)
        return visible(text)


def visible(text: str) -> str:
    """A user's text with its control characters spelt out, or they would drive the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def unknown_key(key: Key, valid: Iterable[str]) -> SettingsError:
    nearest = get_close_matches(str(key[-1])[:60].lower(), list(valid), n=1, cutoff=0)
    hint = f"; the nearest valid one is {nearest[0]}" if nearest else ""
    return SettingsError(f"unknown key{hint}", key)


def first_error(
    failure: ValidationError, model: type[BaseModel] | None = None, under: Key = ()
) -> SettingsError:
    """The most telling of pydantic's errors. It never repeats the value, which may be a secret."""
    # A misspelt key is also a missing one, and the misspelling is the cause.
    error = min(failure.errors(), key=lambda error: error["type"] != "extra_forbidden")
    key = (*under, *error["loc"])
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, SettingsError):
        return SettingsError(cause.problem, (*key, *cause.key))
    if error["type"] == "extra_forbidden":
        return unknown_key(key, _keys_at(model, error["loc"][:-1]))
    problem = _PROBLEMS.get(error["type"], error["msg"].replace("Input should", "must"))
    return SettingsError(str(cause or problem), key)


_PROBLEMS = {
    "missing": "is required",
    "model_type": "must be a table",
    "dict_type": "must be a table",
    "string_type": "must be text in quotes",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "int_parsing": "must be a whole number",
    "int_from_float": "must be a whole number",
    "float_parsing": "must be a number",
    "decimal_parsing": "must be a number",
}


def _keys_at(model: type[BaseModel] | None, key: Key) -> list[str]:
    for part in key:
        if model and part in model.model_fields:  # else an index, or a key of the user's choice
            model = _model_in(model.model_fields[str(part)].annotation)
    return list(model.model_fields) if model else []


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if inner := get_args(annotation):
        return next(filter(None, map(_model_in, inner)), None)
    is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
    return annotation if is_model else None
