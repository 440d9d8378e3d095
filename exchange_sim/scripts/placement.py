"""Where a script plays, and how it reaches the user's own system."""

import ssl
from collections.abc import Callable
from dataclasses import dataclass, field
from threading import Event
from typing import Any

from exchange_sim.control.client import ControlClient
from exchange_sim.settings.models import SessionSettings

# The broker, the instruction as a line of text, and its terms if the script gave a mapping.
Teller = Callable[[str, str, dict[str, Any] | None], None]


@dataclass(frozen=True)
class Placement:
    """Where a script plays, and what the venue calls its brokers and symbols."""

    control: ControlClient
    address: tuple[str, int]
    comp_id: str
    sessions: dict[str, SessionSettings]
    symbols: dict[str, str]
    id_prefix: str = ""  # keeps generated ClOrdIDs apart from an earlier run's
    tls: ssl.SSLContext | None = None  # for the FIX port
    token: str | None = None  # the control API's
    warnings: tuple[str, ...] = ()  # how the venue differs from what the script describes


@dataclass(frozen=True)
class SystemOptions:
    """How a run deals with the system that plays a script's external brokers."""

    command: str | None = None  # starts it for each script; without one it is running already
    allow_shell: bool = False
    logon_timeout_s: float | None = None
    show: Callable[[str], None] | None = None  # tells the tester what the script waits for
    tell: Teller | None = None  # takes the `tell` steps in place of the system's standard input
    stop: Event = field(default_factory=Event)  # set from another thread to abandon the script
