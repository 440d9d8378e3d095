"""Fit scripts to a venue that is already running, without touching its own sessions or symbols."""

import secrets
import ssl
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit
from zlib import crc32

from exchange_sim.control.client import ControlClient, ControlError
from exchange_sim.market.model.prices import format_price
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.matching import same_number
from exchange_sim.scripts.model import Script
from exchange_sim.scripts.placement import Placement
from exchange_sim.scripts.play import UnfitVenueError
from exchange_sim.settings.models import SessionSettings, SymbolSettings
from exchange_sim.settings.rulebooks import rulebook_of
from exchange_sim.settings.values import parse_time

# What a real session's own settings decide, whatever the script says of its external broker.
_OF_A_REAL_SESSION = (
    "name", "comp_id", "target", "marketplace", "broker", "fix_version", "reset_on_logon",
)  # fmt: skip


class RunningVenue:
    """A venue behind its control API. Raises ControlError.

    `reset` is None to reset only a venue that nobody is using but the external brokers of
    `scripts`. `real_sessions` names the session of an external broker that is called otherwise.
    """

    def __init__(
        self,
        control: ControlClient,
        reset: bool | None,
        *,
        scripts: Iterable[Script] = (),
        real_sessions: Mapping[str, str] | None = None,
        tls: ssl.SSLContext | None = None,
        token: str | None = None,
        made_for_scripts: bool = False,
    ) -> None:
        self._control, self._token = control, token
        self._resets = reset is not False
        self._was_reset = False
        self._real_sessions = real_sessions or {}
        self._made_for_scripts = made_for_scripts  # so its rules need no checking
        self.status = control.call("GET", "/api/status")
        if not (isinstance(self.status, dict) and "fix_port" in self.status):
            raise ControlError(f"What answers at {control.url} is not exchange-sim")
        self._tls = (tls or ssl.create_default_context()) if self.status.get("tls") else None
        sessions = self._sessions()
        under_test = {
            self._real_name(script, name, sessions)
            for script in scripts
            for name in script.external
        }
        present = [
            name for name, each in sessions.items() if each["logged_on"] and name not in under_test
        ]
        if reset is None and present:
            raise ControlError(
                f"{', '.join(present[:5])} logged on at {control.url}, and each script resets the "
                "venue, which cancels every order. Give --reset to do so, or --no-reset"
            )

    @contextmanager
    def place(self, script: Script) -> Iterator[Placement]:
        if not self._made_for_scripts:
            self._check_rules(script)
            self._check_marketplaces(script)
        real = {name: self._real_session(script, name) for name in script.external}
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
        stand_ins = self._resets and not real  # the user's system knows symbols by their real names
        symbols = {each.symbol: self._symbol(each, stand_ins) for each in script.settings.symbols}
        sessions = {
            name: real.get(name) or self._session(each, script.settings.comp_id)
            for name, each in script.sessions.items()
        }
        self._check_alone(symbols, sessions)
        try:
            yield Placement(
                self._control,
                (urlsplit(self._control.url).hostname or "", int(now["fix_port"])),
                now["comp_id"],
                sessions,
                symbols,
                id_prefix="" if self._resets else f"{secrets.token_hex(3)}-",
                tls=self._tls,
                token=self._token,
                warnings=tuple(self._other_closes(script)) if real else (),
            )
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

    def _check_marketplaces(self, script: Script) -> None:
        if not script.settings.marketplaces:
            return
        listed = self._control.call("GET", "/api/marketplaces")["marketplaces"]
        by_name = {each["comp_id"]: each for each in listed}
        for wanted in script.settings.marketplaces:
            if wanted.comp_id not in by_name:
                raise UnfitVenueError(f"it needs the marketplace {wanted.comp_id}")
            for key, value in wanted:
                if by_name[wanted.comp_id].get(key, value) != value:
                    raise UnfitVenueError(f"it needs {wanted.comp_id} to have {key} = {value}")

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

    def _symbol(self, wanted: SymbolSettings, stand_in: bool) -> str:
        """A stand-in has the script's terms whatever the venue lists."""
        body = wanted.model_dump(mode="json", exclude_none=True)
        name = _stand_in(wanted.symbol, body) if stand_in else wanted.symbol
        listed = self._control.call("GET", "/api/symbols")["symbols"]
        if all(each["symbol"] != name for each in listed):
            self._control.call("POST", "/api/symbols", body | {"symbol": name})
        return name

    def _other_closes(self, script: Script) -> Iterator[str]:
        for wanted in script.settings.symbols:
            close = self._control.call("GET", f"/api/symbols/{wanted.symbol}")["prior_close"]
            if not same_number(close, format_price(wanted.prior_close)):
                yield f"{wanted.symbol}'s prior close is {close} at this venue"

    def _real_name(self, script: Script, name: str, sessions: dict[str, Any]) -> str | None:
        """The session with the broker's two CompIDs, or else the one that its CompID names."""
        if name in self._real_sessions:
            return self._real_sessions[name]
        wanted, venue = script.sessions[name], self.status["comp_id"]
        target = wanted.target_at(script.settings.comp_id)
        pair = (wanted.comp_id, venue if target == script.settings.comp_id else target)
        for real_name, each in sessions.items():
            if (each["comp_id"], each.get("target") or each.get("marketplace") or venue) == pair:
                return real_name
        return wanted.comp_id if wanted.comp_id in sessions and not wanted.marketplace else None

    def _real_session(self, script: Script, name: str) -> SessionSettings:
        sessions, wanted = self._sessions(), script.sessions[name]
        real = sessions.get(self._real_name(script, name, sessions) or "")
        if real is None:
            raise UnfitVenueError(
                f"its external broker is {wanted.comp_id}, and the venue has no such session. "
                f"Pick one of {', '.join(list(sessions)[:10])} with --external comp_id=NAME"
            )
        return wanted.model_copy(update={key: real.get(key) for key in _OF_A_REAL_SESSION})

    def _session(self, wanted: SessionSettings, scripts_venue: str) -> SessionSettings:
        """Always a stand-in, so that no real client's sequence numbers are disturbed."""
        if wanted.translation:
            raise UnfitVenueError(
                f"{wanted.session_name} has a dialect file, which needs a fresh venue"
            )
        label = wanted.session_name
        marketplace = None if wanted.marketplace == scripts_venue else wanted.marketplace
        wanted = wanted.model_copy(update={"name": None, "marketplace": marketplace})
        body = wanted.model_dump(mode="json", exclude_defaults=True)
        name = _stand_in(label, secrets.token_hex() if wanted.password else body)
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
        ours = {session.session_name for session in sessions.values()}
        for name in symbols.values() if self._resets else ():
            for order in self._control.call("GET", "/api/orders", symbol=name)["orders"]:
                if order["session"] not in ours:
                    who = order["session"].replace("@flow", "its background flow")
                    raise UnfitVenueError(f"{who} also entered orders in {name}")

    def _sessions(self) -> dict[str, Any]:
        sessions = self._control.call("GET", "/api/sessions")["sessions"]
        return {session.get("name") or session["comp_id"]: session for session in sessions}


def _stand_in(name: str, terms: object) -> str:
    """The same terms give the same name, so that repeated runs add nothing more."""
    return f"{name[:23].replace('@', '.')}.{crc32(repr(terms).encode()):08X}"
