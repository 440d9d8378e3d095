"""The HTTP application: the routes, the console's files, and errors as plain sentences."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from fastapi import APIRouter, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles

from exchange_sim import __version__
from exchange_sim.control.router import ShapeRouter, add_schemas
from exchange_sim.control.routes import (
    clock,
    gates,
    marketplaces,
    messages,
    monitoring,
    orders,
    rejections,
    sessions,
    symbols,
    trades,
)
from exchange_sim.control.shapes.base import Error, as_json
from exchange_sim.journal.store import JournalError
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.scheduler.scheduler import ClockBackwardsError
from exchange_sim.venue.venue import Venue

_CONSOLE = Path(__file__).parent / "console"
_ROUTERS = [
    module.router
    for module in (
        clock,
        symbols,
        marketplaces,
        orders,
        rejections,
        trades,
        sessions,
        gates,
        messages,
        monitoring,
    )
]
_STATUS = {
    **dict.fromkeys(
        (RejectReason.UNKNOWN_SYMBOL, RejectReason.UNKNOWN_ORDER, RejectReason.UNKNOWN_TRADE), 404
    ),
    **dict.fromkeys(
        (
            RejectReason.BAD_PRICE,
            RejectReason.BAD_QUANTITY,
            RejectReason.BAD_VALUE,
            RejectReason.OFF_TICK,
        ),
        422,
    ),
}


class _Application(FastAPI):
    def __init__(self, routers: list[APIRouter]) -> None:
        # FastAPI's own documentation pages load scripts from the network, so there are none.
        super().__init__(title="exchange-sim", version=__version__, docs_url=None, redoc_url=None)
        self._shape_routers = [router for router in routers if isinstance(router, ShapeRouter)]
        for router in routers:
            self.include_router(router)

    def openapi(self) -> dict[str, Any]:
        if self.openapi_schema:
            return self.openapi_schema
        document = super().openapi()
        add_schemas(document, self._shape_routers)
        return document


def create_app(venue: Venue, more_routers: Iterable[APIRouter] = ()) -> FastAPI:
    app = _Application([*_ROUTERS, *more_routers])
    app.state.venue = venue
    app.mount("/console", StaticFiles(directory=_CONSOLE))

    @app.get("/", include_in_schema=False)
    async def console() -> FileResponse:
        return FileResponse(_CONSOLE / "index.html")

    for kind in (RejectionError, ClockBackwardsError, JournalError, RequestValidationError):
        app.add_exception_handler(kind, _answer)
    return app


async def _answer(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, RejectionError):
        body = as_json(Error(detail=error.text, reason=error.reason.value))
        return JSONResponse(body, _STATUS.get(error.reason, 409))
    if isinstance(error, RequestValidationError):  # never repeats the input: it may hold a password
        detail = "; ".join(map(_mistake, error.errors())).encode(errors="replace").decode()
        return JSONResponse({"detail": detail}, 422)
    return JSONResponse(
        {"detail": str(error)}, 409 if isinstance(error, ClockBackwardsError) else 503
    )


def _mistake(error: dict[str, Any]) -> str:
    part, *key = error["loc"]
    if error["type"] == "json_invalid":
        return f"The body is not JSON: {error['ctx']['error']} (character {key[0] + 1})"
    return f"{'.'.join(map(str, key)) or part}: {error['msg'].removeprefix('Value error, ')}"
