"""Read a client's configuration in the format of QuickFIX, QuickFIX/J, /n and /Go."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.files import read_text
from exchange_sim.settings.models import Limits

_HEADING = re.compile(r"\[\s*(\w+)\s*\]")
_REMARK = re.compile(r"\s+#.*")
_VARIABLE = re.compile(r"\$\{([^}]+)\}")  # QuickFIX/J fills these in from system properties


@dataclass(frozen=True)
class ClientSession:
    """One `[SESSION]`, with the defaults under it. Keys are in lower case."""

    line: int
    values: Mapping[str, str]

    def get(self, *keys: str) -> str:
        """The first of these that has a value, or an empty string."""
        return next(filter(None, (self.values.get(key.lower()) for key in keys)), "")

    def is_on(self, *keys: str) -> bool:
        return any(self.get(key).upper() in ("Y", "YES", "TRUE") for key in keys)

    def variables(self, *keys: str) -> list[str]:
        return [name for key in keys for name in _VARIABLE.findall(self.get(key))]


def read_client_file(path: Path) -> list[ClientSession]:
    """Raises SettingsError."""
    defaults: dict[str, str] = {}
    sessions: dict[int, dict[str, str]] = {}
    current: dict[str, str] = {}  # whatever comes before a heading, or under an unknown one
    for number, line in enumerate(read_text(path, Limits().file_bytes).splitlines(), 1):
        line = line.strip()
        if heading := _HEADING.match(line):
            name = heading[1].upper()
            current = defaults if name == "DEFAULT" else {}
            if name == "SESSION":
                sessions[number] = current
        elif "=" in line and not line.startswith(("#", ";")):
            key, _, value = line.partition("=")
            key = key.strip().lower()
            current[key] = (value if "password" in key else _REMARK.sub("", value)).strip()
    if not sessions:
        raise SettingsError("has no [SESSION], so it is not a QuickFIX configuration", file=path)
    return [ClientSession(line, defaults | values) for line, values in sessions.items()]
