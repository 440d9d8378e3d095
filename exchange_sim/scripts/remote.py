"""Fit scripts to a venue that is already running, without touching its own sessions or symbols."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit
from zlib import crc32

from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import Placement
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.play import UnfitVenueError
from exchange_sim.settings.models import SessionSettings, SymbolSettings
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.settings.values import parse_time


class RunningVenue:
    """`reset` is None to reset only a venue that nobody else is using. Raises ControlError."""

    def __init__(self, control: ControlClient, reset: bool | None) -> None:
        self._control = control
        self._resets = reset is not False
        self._was_reset = False
        self.status = control.call("GET", "/api/status")
        if not (isinstance(self.status, dict) and "fix_port" in self.status):
            raise ControlError(f"What answers at {control.url} is not exchange-sim")
        present = [name for name, session in self._sessions().items() if session["logged_on"]]
        if reset is None and present:
            raise ControlError(
                f"{', '.join(present[:5])} logged on at {control.url}, and each script resets the "
                "venue, which cancels every order. Give --reset to do so, or --no-reset"
            )

    @contextmanager
    def place(self, script: Script) -> Iterator[Placement]:
        self._check_rules(script)
        if self._resets:
            self._was_reset = True
            self._control.call("POST", "/api/reset", background_orders=False)
        now = self._control.call("GET", "/api/status")
        if script.header.date and str(script.header.date) != now["date"]:
            raise UnfitVenueError(
                f"it needs the date {script.header.date}, and the venue's is {now['date']}"
            )
        if self._resets:
            self._set_clock(script)
        symbols = {each.symbol: self._symbol(each) for each in script.settings.symbols}
        sessions = {each.comp_id: self._session(each) for each in script.settings.sessions}
        address = (urlsplit(self._control.url).hostname or "", now["fix_port"])
        prefix = "" if self._resets else f"{secrets.token_hex(3)}-"
        self._check_alone(symbols, sessions)
        try:
            yield Placement(self._control, address, now["comp_id"], sessions, symbols, prefix)
        except StepFailedError:
            self._check_alone(symbols, sessions)  # which would explain it
            raise

    def restore(self) -> None:
        """Leave the venue as configured, background orders included, with none of the scripts'."""
        if self._was_reset:
            self._control.call("POST", "/api/reset")

    def _check_rules(self, script: Script) -> None:
        header, settings, status = script.header, script.settings, self.status
        if (name := rulebook_of(settings).name) != status["rulebook"]:
            raise UnfitVenueError(
                f"it needs rulebook {name}, and the venue has {status['rulebook']}"
            )
        if settings.rules or settings.timetable or header.holidays:
            raise UnfitVenueError(
                "it changes the rules, timetable or holidays, which needs a fresh venue"
            )
        if header.seed not in (None, status["seed"]):
            raise UnfitVenueError(
                f"it needs seed {header.seed}, and the venue has {status['seed']}"
            )

    def _set_clock(self, script: Script) -> None:
        now = self._control.call("POST", "/api/clock", {"speed": 0})
        if parse_time(now["time"]) > script.header.start:  # the clock cannot go back
            if script.header.date:
                raise UnfitVenueError(
                    f"it starts at {script.header.start}, and the venue at {now['time']}"
                )
            now = self._control.call("POST", "/api/clock", {"phase": "closed"})
            now = self._control.call("POST", "/api/clock", {"phase": "pre_open"})
            if parse_time(now["time"]) > script.header.start:
                raise UnfitVenueError(
                    f"it starts at {script.header.start}, before the venue's pre-open"
                )
        self._control.call("POST", "/api/clock", {"to": script.header.start.isoformat()})

    def _symbol(self, wanted: SymbolSettings) -> str:
        """After a reset a stand-in, which has the script's terms whatever the venue lists."""
        body = wanted.model_dump(mode="json", exclude_none=True)
        name = _stand_in(wanted.symbol, body) if self._resets else wanted.symbol
        listed = self._control.call("GET", "/api/symbols")["symbols"]
        if all(each["symbol"] != name for each in listed):
            self._control.call("POST", "/api/symbols", body | {"symbol": name})
        return name

    def _session(self, wanted: SessionSettings) -> SessionSettings:
        """Always a stand-in, so that no real client's sequence numbers are disturbed."""
        body = wanted.model_dump(mode="json", exclude_none=True)
        name = _stand_in(wanted.comp_id, secrets.token_hex() if wanted.password else body)
        known = self._sessions().get(name)
        if known is None:
            secret = {"password": wanted.password.get_secret_value()} if wanted.password else {}
            self._control.call("POST", "/api/sessions", body | secret | {"comp_id": name})
        else:
            path = f"/api/sessions/{name}"
            self._control.call("POST", f"{path}/disconnect")
            self._control.call("DELETE", f"{path}/faults")
            self._control.call("PUT", f"{path}/sequence-numbers", {"next_in": 1, "next_out": 1})
        return wanted.model_copy(update={"comp_id": name})

    def _check_alone(self, symbols: dict[str, str], sessions: dict[str, SessionSettings]) -> None:
        ours = {session.comp_id for session in sessions.values()}
        for name in symbols.values() if self._resets else ():
            for order in self._control.call("GET", "/api/orders", symbol=name)["orders"]:
                if order["session"] not in ours:
                    who = order["session"].replace("@flow", "its background flow")
                    raise UnfitVenueError(f"{who} also entered orders in {name}")

    def _sessions(self) -> dict[str, Any]:
        sessions = self._control.call("GET", "/api/sessions")["sessions"]
        return {session["comp_id"]: session for session in sessions}


def _stand_in(name: str, terms: object) -> str:
    """The same terms give the same name, so that repeated runs add nothing more."""
    return f"{name[:23]}.{crc32(repr(terms).encode()):08X}"
