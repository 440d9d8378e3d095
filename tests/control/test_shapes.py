"""The API's answers: what was released stays, and `/openapi.json` describes them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from exchange_sim.control.app import create_app
from tests.control.tour import tour

RELEASED = json.loads(Path(__file__).with_name("released_answers.json").read_text())
DOCUMENT = create_app(None).openapi()
# These differ from run to run, or are wording and rules that a release may correct.
FREE = {"fix_port", "version", "why", "text", "detail", "decided_by", "value"}


def differences(old, new, where):
    """What `new` has lost or changed. It may have more keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{where}.{key} is missing"
            elif key in FREE or (key == "time" and "T" in value):
                if type(value) is not type(new[key]):
                    yield f"{where}.{key} has another type"
            else:
                yield from differences(value, new[key], f"{where}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for old_item, new_item in zip(old, new, strict=True):
            yield from differences(old_item, new_item, where)
    elif old != new:
        yield f"{where} was {old!r}, and is {new!r}"


def test_released_routes_keep_their_json():
    found = []
    for (route, *old), (_, *new) in zip(RELEASED, tour(), strict=True):
        found += differences(old, new, route)

    assert found == []


@pytest.mark.parametrize("path", DOCUMENT["paths"])
def test_every_json_answer_has_a_schema_with_named_keys(path):
    for operation in DOCUMENT["paths"][path].values():
        for response in operation["responses"].values():
            if content := response.get("content", {}).get("application/json"):
                name = content["schema"]["$ref"].rpartition("/")[2]
                assert DOCUMENT["components"]["schemas"][name]["properties"]


def test_a_client_can_import_the_shapes_without_the_server():
    code = """
import sys
from exchange_sim.control.shapes import orders, sessions, stream, symbols, venue
print(sorted({"fastapi", "pydantic", "quickfix", "uvicorn"} & sys.modules.keys()))
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)

    assert done.stdout == "[]\n", done.stderr
