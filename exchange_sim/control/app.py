"""The HTTP application: the routes, the console's files, and errors as plain sentences."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from fastapi import APIRouter, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles

from exchange_sim import __version__
from exchange_sim.control.routes import (
    clock,
    messages,
    monitoring,
    orders,
    sessions,
    symbols,
    trades,
)
from exchange_sim.journal.store import JournalError
from exchange_sim.market.refusals import Reason, Refusal
from exchange_sim.scheduler.scheduler import GoingBack
from exchange_sim.venue.venue import Venue

_CONSOLE = Path(__file__).parent / "console"
_STATUS = {
    **dict.fromkeys((Reason.UNKNOWN_SYMBOL, Reason.UNKNOWN_ORDER, Reason.UNKNOWN_TRADE), 404),
    **dict.fromkeys(
        (Reason.BAD_PRICE, Reason.BAD_QUANTITY, Reason.BAD_VALUE, Reason.OFF_TICK), 422
    ),
}


def create_app(venue: Venue, more_routers: Iterable[APIRouter] = ()) -> FastAPI:
    # FastAPI's own documentation pages load scripts from the network, so only the schema is served.
    app = FastAPI(title="exchange-sim", version=__version__, docs_url=None, redoc_url=None)
    app.state.venue = venue
    for module in (clock, symbols, orders, trades, sessions, messages, monitoring):
        app.include_router(module.router)
    for router in more_routers:
        app.include_router(router)
    app.mount("/console", StaticFiles(directory=_CONSOLE))

    @app.get("/", include_in_schema=False)
    async def console() -> FileResponse:
        return FileResponse(_CONSOLE / "index.html")

    for kind in (Refusal, GoingBack, JournalError, RequestValidationError):
        app.add_exception_handler(kind, _answer)
    return app


async def _answer(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, Refusal):
        body = {"detail": error.text, "reason": error.reason.value}
        return JSONResponse(body, _STATUS.get(error.reason, 409))
    if isinstance(error, RequestValidationError):  # never repeats the input: it may hold a password
        detail = "; ".join(map(_problem, error.errors())).encode(errors="replace").decode()
        return JSONResponse({"detail": detail}, 422)
    return JSONResponse({"detail": str(error)}, 409 if isinstance(error, GoingBack) else 503)


def _problem(error: dict[str, Any]) -> str:
    part, *key = error["loc"]
    if error["type"] == "json_invalid":
        return f"The body is not JSON: {error['ctx']['error']} (character {key[0] + 1})"
    return f"{'.'.join(map(str, key)) or part}: {error['msg'].removeprefix('Value error, ')}"
