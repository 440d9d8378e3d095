"""A JSON Schema of scripts, for editors. It is looser than the reader, which has the last word."""

import re
from typing import Any

from pydantic import BaseModel

from exchange_sim.fix import dictionary
from exchange_sim.scripts.external_steps import ANSWER_KEY
from exchange_sim.scripts.grammar import FORMS, Form
from exchange_sim.scripts.market_steps import NBBO_KEYS, VIOLATION_KEYS
from exchange_sim.scripts.model import Broker, Header
from exchange_sim.scripts.venue_steps import BOOK_FACTS, BOOK_SIDES
from exchange_sim.settings.marketplaces import MarketplaceSettings
from exchange_sim.settings.models import SymbolSettings
from exchange_sim.settings.rulebook_checks import RULES, TIMES

Schema = dict[str, Any]

# An editor reads 10.00 as a number and true as a boolean, where a script's reader sees text.
_VALUE: Schema = {"type": ["string", "number", "boolean"]}
_FIELD: Schema = {"$ref": "#/definitions/field"}
_FIELDS: Schema = {"$ref": "#/definitions/fields"}


def script_schema() -> Schema:
    header = _of_model(Header)
    properties = header["properties"]
    for name, schema in {
        "tags": {"type": "array", "items": _VALUE},
        "holidays": {"type": "array", "items": _VALUE},
        "rules": _mapping(dict.fromkeys(RULES, _VALUE)),
        "timetable": _mapping(dict.fromkeys(TIMES, _VALUE)),
        "symbols": _named(_of_model(SymbolSettings, "symbol")),
        "brokers": _named(_of_model(Broker) | {"required": ["broker"]}),
        "marketplaces": {
            "type": ["object", "array"],
            "additionalProperties": _of_model(MarketplaceSettings, "comp_id")
            | {"type": ["object", "null"]},
        },
        "steps": {"type": "array", "minItems": 1, "items": _step()},
    }.items():
        properties[name] |= schema
    names = {
        field.name: _FIELD
        for version in dictionary.VERSIONS
        for field in dictionary.fields(version).values()
    }
    names[ANSWER_KEY] = {"anyOf": [{"type": "string"}, _FIELDS]}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "exchange-sim script",
        **header,
        "definitions": {
            "field": {"anyOf": [_VALUE, {"type": "array", "items": _FIELDS}]},
            "fields": _mapping(names) | {"patternProperties": {"^[0-9]+$": _FIELD}},
        },
    }


def _step() -> Schema:
    bodies = {_pattern(form): _body(form) | {"description": form.usage} for form in FORMS}
    sentence = {"type": "string", "pattern": "|".join(bodies)}
    return {"anyOf": [sentence, _mapping({}) | {"maxProperties": 1, "patternProperties": bodies}]}


def _pattern(form: Form) -> str:
    return f"^{re.sub(r'[?]P<[a-z_]+>', '', form.pattern)}$"


def _body(form: Form) -> Schema:
    if form.body == "book":
        side = {"type": ["array", "string"], "items": {"type": "string"}}
        return _mapping(dict.fromkeys(BOOK_SIDES, side) | dict.fromkeys(BOOK_FACTS, _VALUE))
    if isinstance(form.body, type):
        return _of_model(form.body)
    bodies: dict[str | None, Schema] = {
        "fields": {"allOf": [_FIELDS]},
        "request": {"allOf": [_FIELDS]},
        "text": _VALUE,
        "intent": {"type": ["string", "object"]},
        "nbbo": _mapping(dict.fromkeys(NBBO_KEYS, _VALUE)),
        "violation": _mapping(dict.fromkeys(VIOLATION_KEYS, _VALUE)),
        None: {"type": "null"},
    }
    return bodies[form.body]


def _of_model(model: type[BaseModel], *left_out: str) -> Schema:
    exact = model.model_json_schema()
    properties = {}
    for name, field in exact["properties"].items():
        choices = exact["$defs"][field["$ref"].split("/")[-1]] if "$ref" in field else field
        if name not in left_out:
            kept = {"description": field.get("description"), "enum": choices.get("enum")}
            value = _FIELDS if name == "match" else _VALUE
            properties[name] = value | {key: value for key, value in kept.items() if value}
    required = [name for name in exact.get("required", ()) if name not in left_out]
    return _mapping(properties) | ({"required": required} if required else {})


def _mapping(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _named(long_form: Schema) -> Schema:
    return {"type": "object", "additionalProperties": {"anyOf": [_VALUE, long_form]}}
