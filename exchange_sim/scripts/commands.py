"""The commands that a script's `shell` steps have started."""

from exchange_sim.reports.results import Message, Note
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.system import System

_LINES_SHOWN = 10


class ShellCommands:
    """A command may outlast its step, when it waits for the answer to a request that is held."""

    def __init__(self, transcript: list[Note | Message]) -> None:
        self._transcript = transcript
        self._started: list[System] = []
        self.running: dict[int, System] = {}  # by the line of its step

    def add(self, line: int, command: System) -> None:
        command.close_input()
        self._started.append(command)
        self.running[line] = command

    def check(self) -> None:
        """Fail the script if one has failed."""
        for line, command in list(self.running.items()):
            if (status := command.exit_status) is None:
                continue
            del self.running[line]
            command.finish_reading()
            self._transcript += output_notes(f"The command on line {line}", command.output)
            if status:
                failure = f"The command on line {line} exited with status {status}"
                raise StepFailedError("\n".join([failure, *last_lines(command.output)]))

    def end(self) -> None:
        for command in self._started:
            command.end()


def output_notes(source: str, output: str) -> list[Note]:
    lines = output.splitlines()
    return [Note(f"{source} wrote:"), *(Note(f"  {line}") for line in lines)] if lines else []


def last_lines(output: str) -> list[str]:
    return [f"  {line[:300]}" for line in output.splitlines()[-_LINES_SHOWN:]]
