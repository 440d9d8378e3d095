"""Start and stop the process of a test's private venue."""

import json
import os
import secrets
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from exchange_sim.testing.launch import Launched, launch

if TYPE_CHECKING:
    from exchange_sim.testing.client import Venue

_START_TIMEOUT_S = 60
_CLOCK = {"date": "2026-03-02", "start": "10:00:00", "speed": 0}
_SYMBOLS = [{"symbol": "ABC", "prior_close": "10.00", "moc": True}]
_SESSIONS = [
    {"comp_id": "BROKER7", "broker": 7, "fix_version": "FIX.4.2"},
    {"comp_id": "BROKER9", "broker": 9, "fix_version": "FIX.4.4"},
]
_OVER_A_FILE = ("rulebook", "seed", "start", "speed", "data_dir")


class StartError(Exception):
    """The venue did not start. The text is the venue's own reason."""


@contextmanager
def private_venue(settings: Mapping[str, Any], on_log: Callable[[str], None]) -> Iterator["Venue"]:
    with TemporaryDirectory(prefix="exchange-sim-") as folder:
        ready_file, log_file = Path(folder, "ready.json"), Path(folder, "log.txt")
        options = {"host": "127.0.0.1", "fix-port": 0, "http-port": 0, "ready-file": ready_file}
        options |= _options(dict(settings), Path(folder))
        arguments = ["serve", *(f"--{name}={value}" for name, value in options.items())]
        environment = {k: v for k, v in os.environ.items() if not k.startswith("EXCHANGE_SIM_")}
        # A user's file may hold a token, so one that we know takes its place.
        token = secrets.token_urlsafe() if "config" in settings else settings.get("api_token")
        environment |= {"EXCHANGE_SIM_API_TOKEN": token} if token else {}
        process = launch(arguments, environment, log_file)
        try:
            from exchange_sim.testing.client import Venue

            ready = _await_ready(process, ready_file, log_file)
            venue = Venue(ready["url"], token, ready["host"], ready["fix_port"], ready["pid"])
            with closing(venue):
                yield venue
        finally:
            process.kill()
            on_log(log_file.read_text(errors="replace"))


def _options(settings: dict[str, Any], folder: Path) -> dict[str, Any]:
    """Paths go on the command line, where they are relative to the test's directory."""
    options = {
        name.replace("_", "-"): settings.pop(name) for name in _OVER_A_FILE if name in settings
    }
    if "config" in settings:
        config = settings.pop("config")
        if settings:
            raise StartError(
                f"With config, only {', '.join(_OVER_A_FILE)} can be given; "
                f"put {', '.join(settings)} in the file"
            )
        return {"config": config, "speed": 0, "data-dir": folder / "data"} | options
    if "symbols_file" in settings:
        settings["symbols_file"] = os.path.abspath(settings["symbols_file"])
    else:
        settings.setdefault("symbols", _SYMBOLS)
    settings["sessions"] = [_anchored(each) for each in settings.get("sessions", _SESSIONS) or ()]
    settings["clock"] = _CLOCK | settings.get("clock", {})
    config = folder / "venue.toml"
    config.write_text("\n".join(_toml_pairs(settings)), encoding="utf-8")
    return {"config": config} | options


def _anchored(session: Any) -> Any:
    """The configuration is written elsewhere, so a dialect file needs its whole path."""
    dialect = session.get("dialect") if isinstance(session, Mapping) else None
    if dialect in (None, "tsx", "standard"):
        return session
    return {**session, "dialect": os.path.abspath(str(dialect))}


def _toml_pairs(table: Mapping[str, Any]) -> list[str]:
    return [f"{_toml(key)} = {_toml(value)}" for key, value in table.items() if value is not None]


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return f"{{{', '.join(_toml_pairs(value))}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, Path):
        value = value.absolute()
    return json.dumps(value, default=str, ensure_ascii=False)


def _await_ready(process: Launched, ready_file: Path, log_file: Path) -> Any:
    deadline_s = time.monotonic() + _START_TIMEOUT_S
    while not ready_file.exists():
        if process.has_ended() or time.monotonic() > deadline_s:
            said = log_file.read_text(errors="replace").strip()
            raise StartError(f"The venue did not start: {said or 'it gave no reason in time'}")
        time.sleep(0.005)
    return json.loads(ready_file.read_text())
