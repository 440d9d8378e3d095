"""Play one script to its verdict."""

import asyncio
import ssl
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress

from exchange_sim.control.client import ControlError
from exchange_sim.fix.explain import MASK
from exchange_sim.reports.results import Note, Result
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.commands import last_lines, output_notes
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.external import ExternalBroker
from exchange_sim.scripts.fix_steps import log_on, silence_at_end
from exchange_sim.scripts.market_steps import pass_over_violations
from exchange_sim.scripts.model import Script, Step
from exchange_sim.scripts.placement import Placement, SystemOptions
from exchange_sim.scripts.presence import check_at_end, wait_for_logon
from exchange_sim.scripts.system import System, running_system
from exchange_sim.scripts.system_steps import wait_for_commands

Placer = Callable[[Script], AbstractContextManager[Placement]]

CERTIFICATE_ADVICE = "Give the venue's certificate with --ca-file, and its host name in --url"

_MOST_UNREAD = 50  # for the transcript, after a failure
_STOP_WAIT_S = 5


class UnfitVenueError(Exception):
    """The script cannot run on this venue."""


def play(
    script: Script,
    placer: Placer,
    timeout_s: float,
    may_skip: bool = False,
    options: SystemOptions | None = None,
) -> Result:
    header, began_s = script.header, time.monotonic()
    result = Result(script.name, script.group, "passed", header.description, header.rule)
    where, options = str(script.path), options or SystemOptions()
    context = None
    try:
        with (
            placer(script) as place,
            _context(script, place, header.timeout or timeout_s, result, options) as context,
        ):
            for step in _with_start_and_end(script):
                where = f"{script.path}, line {step.line}" if step.line else where
                context.step_text = f"{step.line}: {step.text}".removeprefix("0: ")
                result.transcript.append(Note(context.step_text))
                step.action(context)
                context.watch()
    except StepFailedError as failure:
        result.verdict, result.explanation = "failed", f"{where}: {failure}"
    except UnfitVenueError as unfit:
        result.verdict = "skipped" if may_skip else "error"
        result.explanation = f"{script.path} cannot run on this venue: {unfit}"
    except ControlError as error:
        refused = "The venue refused the step: " if error.status else ""
        result.verdict, result.explanation = "error", f"{where}: {refused}{error}"
    except ssl.SSLCertVerificationError as error:
        distrust = f"The FIX port's certificate is not trusted: {error.verify_message}"
        result.verdict, result.explanation = "error", f"{where}: {distrust}. {CERTIFICATE_ADVICE}"
    except OSError as error:
        result.verdict, result.explanation = "error", f"{where}: The FIX connection failed: {error}"
    if context:
        result.explanation = "\n".join([result.explanation, *context.warnings]).strip()
    if context and context.system:
        _add_output(result, context.system, context.place)
    result.duration_s = time.monotonic() - began_s
    return result


async def play_in_thread(
    script: Script, placer: Placer, timeout_s: float, options: SystemOptions
) -> Result:
    """For a venue on the caller's loop. Cancelling this stops the script and the user's system."""
    playing = asyncio.ensure_future(
        asyncio.to_thread(play, script, placer, timeout_s, options=options)
    )
    try:
        return await asyncio.shield(playing)
    except asyncio.CancelledError:
        options.stop.set()
        await asyncio.wait([playing], timeout=_STOP_WAIT_S)
        raise


@contextmanager
def _context(
    script: Script, place: Placement, timeout_s: float, result: Result, options: SystemOptions
) -> Iterator[ScriptContext]:
    """The gates are in place before the system starts, so that no request of its gets by."""
    with ExitStack() as opened:
        externals = {}
        for name in script.external:
            broker = ExternalBroker(
                name,
                place.sessions[name],
                place.control,
                result.transcript,
                rejects_allowed=script.needs.rejects_allowed(name),
            )
            broker.open()
            opened.callback(broker.close, system_ended=bool(options.command))
            externals[name] = broker
        system = None
        if options.command and externals:
            system = opened.enter_context(_system(options.command, script, place))
        context = ScriptContext(
            place, timeout_s, result.transcript, externals=externals, options=options, system=system
        )
        opened.callback(_leave, context)
        yield context


def _system(command: str, script: Script, place: Placement) -> AbstractContextManager[System]:
    sessions = [
        {
            "name": name,
            "comp_id": place.sessions[name].comp_id,
            "target": place.sessions[name].target_at(place.comp_id),
            "fix_version": place.sessions[name].fix_version,
            "reset_on_logon": place.sessions[name].reset_on_logon,
        }
        for name in script.external
    ]
    host, fix_port = place.address
    return running_system(
        command,
        host=host,
        fix_port=fix_port,
        url=place.control.url,
        token=place.token,
        facts={"script": str(script.path), "sessions": sessions},
    )


def _with_start_and_end(script: Script) -> Iterator[Step]:
    def start(context: ScriptContext) -> None:
        if script.settings.marketplaces:
            pass_over_violations(context)
        for name, broker in script.brokers.items():
            if broker.logon and not broker.external:
                log_on(context, context.clients[name], [])
        for name, external in context.externals.items():
            if script.brokers[name].logon and name not in script.needs.opening_logons:
                external.forget_session_events(wait_for_logon(context, external).number)

    def end(context: ScriptContext) -> None:
        try:
            wait_for_commands(context, lambda: not context.commands.running)
            for external in context.externals.values():
                check_at_end(context, external)
            for client in context.clients.values():
                silence_at_end(context, client)
        except StepFailedError as failure:
            text = str(failure)
            text = f"t{text[1:]}" if text.startswith("The ") else text
            raise StepFailedError(f"After this last step, {text}") from None

    yield Step(0, "The brokers log on", start, checks=True)
    yield from script.steps
    yield Step(0, "Nothing else has been sent", end, checks=True)


def _leave(context: ScriptContext) -> None:
    """What was sent and never read goes in the transcript: it often explains a failure."""
    context.commands.end()
    for client in context.clients.values():
        with suppress(StepFailedError, OSError):
            for _ in range(_MOST_UNREAD):
                if client.read(0) is None:
                    break
        client.close()


def _add_output(result: Result, system: System, place: Placement) -> None:
    output = system.output
    passwords = (each.password for each in place.sessions.values())
    for secret in (place.token, *(each.get_secret_value() for each in passwords if each)):
        output = output.replace(secret, MASK) if secret else output
    result.transcript += output_notes("The system", output)
    if result.verdict != "passed" and output.strip():
        lines = [result.explanation, "The system's output ended with:", *last_lines(output)]
        result.explanation = "\n".join(lines)
