"""Lets FastAPI answer with the API's shapes, and describe them in `/openapi.json`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from typing import Any

import msgspec
from fastapi import APIRouter, Response
from starlette.routing import compile_path

from exchange_sim.control.shapes.base import Error, Shape, encode

_REFERENCE = "#/components/schemas/{name}"
_JSON = "application/json"


@dataclass(frozen=True)
class Answer:
    """What one route answers with one status."""

    method: str
    path: str
    status: str
    shape: object
    media_type: str = _JSON


class CsvResponse(Response):
    """Tells `/openapi.json` that a route answers with a CSV file."""

    media_type = "text/csv"


class ShapeRouter(APIRouter):
    """A router whose routes may declare a `Shape` as their return type."""

    def __init__(self, *, tag: str, prefix: str = "") -> None:
        super().__init__(
            prefix=prefix, tags=[tag], responses={"4XX": {"description": "The call was refused"}}
        )
        self.answers: list[Answer] = []

    def add_api_route(self, path: str, endpoint: Callable[..., Any], **options: Any) -> None:
        [method] = options["methods"]
        _, template, _ = compile_path(self.prefix + path)
        self.answers.append(Answer(method, template, "4XX", Error))
        shape = endpoint.__annotations__["return"]
        if issubclass(shape, Shape):
            status = options.get("status_code") or 200
            self.answers.append(Answer(method, template, str(status), shape))
            options["response_model"] = None
            endpoint = _encoding(endpoint, status)
        super().add_api_route(path, endpoint, **options)


def add_schemas(document: dict[str, Any], routers: Iterable[ShapeRouter]) -> None:
    """Put the schema of each of these routers' answers into an OpenAPI document."""
    answers = [answer for router in routers for answer in router.answers]
    schemas, components = msgspec.json.schema_components(
        [answer.shape for answer in answers], ref_template=_REFERENCE
    )
    document["components"]["schemas"] |= components
    for answer, schema in zip(answers, schemas, strict=True):
        response = document["paths"][answer.path][answer.method.lower()]["responses"][answer.status]
        response["content"] = {answer.media_type: {"schema": schema}}


def _encoding(endpoint: Callable[..., Any], status: int) -> Callable[..., Any]:
    @wraps(endpoint)
    async def answer(**arguments: object) -> Response:
        return Response(encode(await endpoint(**arguments)), status, media_type=_JSON)

    return answer
