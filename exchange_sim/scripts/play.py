"""Play one script to its verdict."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, suppress

from exchange_sim.control.client import ControlError
from exchange_sim.reports.results import Note, Result
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import Placement, ScriptContext
from exchange_sim.scripts.fix_steps import log_on, silence
from exchange_sim.scripts.model import Script, Step

Placer = Callable[[Script], AbstractContextManager[Placement]]

_MOST_UNREAD = 50  # for the transcript, after a failure


class UnfitVenueError(Exception):
    """The script cannot run on this venue."""


def play(script: Script, placer: Placer, timeout_s: float, may_skip: bool = False) -> Result:
    header, began_s = script.header, time.monotonic()
    result = Result(script.name, script.group, "passed", header.description, header.rule)
    where = str(script.path)
    try:
        with placer(script) as place:
            stage = ScriptContext(place, header.timeout or timeout_s, result.transcript)
            try:
                for step in _with_start_and_end(script):
                    where = f"{script.path}, line {step.line}" if step.line else where
                    result.transcript.append(Note(f"{step.line}: {step.text}".removeprefix("0: ")))
                    step.action(stage)
            finally:
                _leave(stage)
    except StepFailedError as failure:
        result.verdict, result.explanation = "failed", f"{where}: {failure}"
    except UnfitVenueError as unfit:
        result.verdict = "skipped" if may_skip else "error"
        result.explanation = f"{script.path} cannot run on this venue: {unfit}"
    except ControlError as error:
        refused = "The venue refused the step: " if error.status else ""
        result.verdict, result.explanation = "error", f"{where}: {refused}{error}"
    except OSError as error:
        result.verdict, result.explanation = "error", f"{where}: The FIX connection failed: {error}"
    result.duration_s = time.monotonic() - began_s
    return result


def _with_start_and_end(script: Script) -> Iterator[Step]:
    def start(stage: ScriptContext) -> None:
        for name, broker in script.brokers.items():
            if broker.logon:
                log_on(stage, stage.clients[name], [])

    def end(stage: ScriptContext) -> None:
        try:
            for client in stage.clients.values():
                silence(stage, client)
        except StepFailedError as failure:
            raise StepFailedError(f"After this last step, {failure}") from None

    yield Step(0, "The brokers log on", start, checks=True)
    yield from script.steps
    yield Step(0, "Nothing else has been sent", end, checks=True)


def _leave(stage: ScriptContext) -> None:
    """What was sent and never read goes in the transcript: it often explains a failure."""
    for client in stage.clients.values():
        with suppress(StepFailedError, OSError):
            for _ in range(_MOST_UNREAD):
                if client.read(0) is None:
                    break
        client.close()
