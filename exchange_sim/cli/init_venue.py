"""Work out the venue that a client's QuickFIX configuration expects, and write it as TOML."""

import json
import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date, datetime, time
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import ValidationError

from exchange_sim.cli.init_client_file import ClientSession
from exchange_sim.control.guard import is_loopback
from exchange_sim.fix.dictionary import VERSIONS
from exchange_sim.fix.tags import Tag
from exchange_sim.resources import dictionary_path
from exchange_sim.settings.errors import SettingsError, first_error
from exchange_sim.settings.models import SessionSettings, VenueSettings

_MARKET_DATA = re.compile(
    r"(^|[^a-z])(md|quotes?|prices?)([^a-z]|$)|md$|market.?data", re.IGNORECASE
)
_DROP_COPY = re.compile(r"(^|[^a-z])dc([^a-z]|$)|drop.?copy", re.IGNORECASE)
_IDENTITY = ("BeginString", "SenderCompID", "TargetCompID")
_FIRST_BROKER = 7
_LOWEST_FREE_PORT = 1024  # those below need privileges


@dataclass
class ExpectedVenue:
    """`notes` say what the user must still do, and what was left out."""

    comp_id: str = ""
    fix_port: int = VenueSettings.model_fields["fix_port"].default
    sessions: list[dict[str, Any]] = field(default_factory=list)
    wants_tls: bool = False
    notes: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)


def expected_venue(clients: list[ClientSession], path: Path) -> ExpectedVenue:
    """Raises SettingsError if the venue can serve none of the sessions."""
    venue = ExpectedVenue()
    served: list[ClientSession] = []
    for client in sorted(clients, key=lambda each: _role(each) != "orders"):
        if cause := _why_not(client, served):
            venue.note(f"The session on line {client.line} is left out: {cause}")
        else:
            served.append(client)
    if not served:
        raise SettingsError("\n  ".join(["has no session to serve", *venue.notes]), file=path)
    ordering = [client for client in served if _role(client) == "orders"]
    main = (ordering or served)[0]
    venue.comp_id = main.get("TargetCompID")
    if any(client.get("SenderCompID") == venue.comp_id for client in served):
        venue.comp_id = "TSXV"
    _choose_port(venue, main, served)
    brokers: dict[str, int] = {}
    senders = Counter(client.get("SenderCompID") for client in served)
    for client in served:
        sender, target = client.get("SenderCompID"), client.get("TargetCompID")
        session: dict[str, Any] = {"comp_id": sender}
        if target != venue.comp_id:
            session["target"] = target
            if senders[sender] > 1:
                session["name"] = f"{sender}@{target}"
        owner = sender if _role(client) == "orders" else main.get("SenderCompID")
        session["broker"] = brokers.setdefault(owner, min(_FIRST_BROKER + len(brokers), 999))
        venue.sessions.append(session | _options(client, venue, path, has_orders=bool(ordering)))
    return venue


def as_toml(venue: ExpectedVenue, source: Path, starter: str) -> str:
    """`starter` is the default configuration, which gives everything but the sessions."""
    head = [
        f"# The venue that {json.dumps(source.name)} expects.",
        f"comp_id = {json.dumps(venue.comp_id)}",
        f"fix_port = {venue.fix_port}",
    ]
    if venue.fix_port == VenueSettings.model_fields["http_port"].default:
        head.append(f"http_port = {venue.fix_port + 1}")
    before_sessions = starter[: starter.index("[[sessions]]")]
    kept = re.sub(r"(?m)^(comp_id|fix_port|http_port) *=.*\n|^#.*\n", "", before_sessions)
    tables = [
        "\n".join(["[[sessions]]", *(f"{key} = {json.dumps(each[key])}" for key in each)])
        for each in venue.sessions
    ]
    if venue.wants_tls:
        tables.append('# [tls]\n# certificate = "venue.pem"\n# key = "venue.key"')
    return "\n\n".join(["\n".join(head), kept.strip(), *tables]) + "\n"


def _why_not(client: ClientSession, served: list[ClientSession]) -> str | None:
    if client.get("ConnectionType").lower() == "acceptor":
        return "it is an acceptor, so it waits to be called and would never reach a venue"
    if missing := [key for key in _IDENTITY if not client.get(key)]:
        return f"it has no {' or '.join(missing)}"
    if variables := client.variables(*_IDENTITY):
        return f"write the value of ${{{variables[0]}}} in a copy of the file"
    if (version := client.get("BeginString")) not in VERSIONS:
        return f"it speaks {version[:20]}, and the venue speaks {' and '.join(VERSIONS)}"
    sender, target = client.get("SenderCompID"), client.get("TargetCompID")
    try:
        SessionSettings(comp_id=sender, target=target, broker=_FIRST_BROKER)
    except ValidationError as failure:
        return f"its CompID {first_error(failure, SessionSettings).problem}"
    if sender == target or "*" in sender:
        return f"{sender} cannot be its SenderCompID"
    for other in served:
        if (other.get("SenderCompID"), other.get("TargetCompID")) == (sender, target):
            return f"the venue tells sessions apart by CompIDs, and line {other.line} has the same"
    return None


def _role(client: ClientSession) -> str:
    """No setting says what a session is for, but its names often do."""
    keys = ("TargetCompID", "SenderCompID", "TargetSubID", "SessionQualifier")
    names = [client.get(key) for key in keys]
    if any(map(_DROP_COPY.search, names)):
        return "drop_copy"
    return "market_data" if any(map(_MARKET_DATA.search, names)) else "orders"


def _choose_port(venue: ExpectedVenue, main: ClientSession, served: list[ClientSession]) -> None:
    port = main.get("SocketConnectPort")
    if re.fullmatch("[0-9]{1,5}", port) and _LOWEST_FREE_PORT <= int(port) <= 65_535:
        venue.fix_port = int(port)
    for client in served:
        where = f"the session on line {client.line}"
        if client.get("SocketConnectPort") != str(venue.fix_port):
            venue.note(f"Set SocketConnectPort={venue.fix_port} for {where}")
        host = client.get("SocketConnectHost")
        if not is_loopback(host):
            venue.note(
                f"Set SocketConnectHost=127.0.0.1 for {where}: "
                f"it now connects to {host[:80] or 'no host'}"
            )
        if client.get("SocketConnectHost1"):
            venue.note(f"Remove SocketConnectHost1 and the other backup hosts of {where}")


def _options(
    client: ClientSession, venue: ExpectedVenue, path: Path, *, has_orders: bool
) -> dict[str, Any]:
    version = client.get("BeginString")
    options: dict[str, Any] = {"fix_version": version}
    if (role := _role(client)) != "orders" and has_orders:
        options["role"] = role
        venue.note(f"The session on line {client.line} has the role {role}, going by its names")
    if not _takes_our_tags(client, path):
        options["dialect"] = "standard"
        venue.note(
            "The client validates with a dictionary that may lack TMX's tags, so it is sent only "
            f"stock FIX. For the full dialect, give it {dictionary_path(version).name} "
            'and remove dialect = "standard"'
        )
    if client.is_on("ResetOnLogon", "ResetOnDisconnect"):
        options["reset_on_logon"] = True
    elif reset_at := _daily_reset(client):
        options["reset_at"] = reset_at
    if client.get("Password", "LogonPassword"):
        venue.note("Passwords are not copied, so the venue takes any. Set `password` to check one")
    if client.is_on("SocketUseSSL", "SSLEnable") or client.get("SSLProtocol", "SSLServerName"):
        venue.wants_tls = True
        venue.note("The client uses TLS. Turn that off, or fill in [tls] at the end of venue.toml")
    return options


def _takes_our_tags(client: ClientSession, path: Path) -> bool:
    if client.get("UseDataDictionary").upper() == "N":
        return True
    name = client.get("DataDictionary").replace("\\", "/")
    if not name or name.startswith("//"):  # another machine's files are not read
        return False
    for file in (path.parent / name, Path(name)):
        if file.is_file():
            with file.open("rb") as opened:
                return f'"{Tag.RejectNumber}"'.encode() in opened.read(1 << 22).replace(b"'", b'"')
    return Path(name).name == dictionary_path(client.get("BeginString")).name


def _daily_reset(client: ClientSession) -> str | None:
    """Its engine starts each day's session at 1, without saying so. The time is Toronto's."""
    start, _, zone = client.get("StartTime").partition(" ")
    if client.is_on("NonStopSession") or client.get("StartDay"):
        return None
    try:
        moment = datetime.combine(date.today(), time.fromisoformat(start))
        if not client.is_on("UseLocalTime"):
            moment = moment.replace(
                tzinfo=ZoneInfo(zone.strip() or client.get("TimeZone") or "UTC")
            )
    except (ValueError, ZoneInfoNotFoundError, OSError):
        return None
    return moment.astimezone(ZoneInfo("America/Toronto")).strftime("%H:%M:%S")
