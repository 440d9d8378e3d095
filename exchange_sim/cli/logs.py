"""The log files that `decode` and `import` are given."""

from collections.abc import Iterator
from pathlib import Path

from exchange_sim.fix.logs import LoggedMessage, read_log
from exchange_sim.settings.errors import visible
from exchange_sim.settings.log_files import STANDARD_INPUT, log_lines

_PLACES_NAMED = 20


class Logs:
    """Their messages in order, and afterwards where there were others that could not be read."""

    def __init__(self, paths: list[Path]) -> None:
        self.found = 0
        self.unreadable: list[str] = []
        self._paths = paths

    def __iter__(self) -> Iterator[LoggedMessage]:
        for path in self._paths:
            name = "standard input" if path == STANDARD_INPUT else visible(str(path))
            for each in read_log(log_lines(path)):
                if isinstance(each, LoggedMessage):
                    self.found += 1
                    yield each
                else:
                    self.unreadable.append(f"{name}, line {each.line}")

    def unreadable_text(self) -> str:
        count = len(self.unreadable)
        more = f"; and {count - _PLACES_NAMED:,} more" if count > _PLACES_NAMED else ""
        return (
            f"{count:,} {'message' if count == 1 else 'messages'} could not be read, for want of "
            f"a BeginString(8) or of separators: {'; '.join(self.unreadable[:_PLACES_NAMED])}{more}"
        )
