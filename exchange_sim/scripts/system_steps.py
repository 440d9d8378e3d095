"""The steps that make the user's system send something."""

import json
import re
import sys
import time
from collections.abc import Callable
from typing import Any

from exchange_sim.reports.results import printable
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import as_text, filled_in, template
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.presence import let_logons_finish
from exchange_sim.scripts.shell import captures_in, with_quotes
from exchange_sim.scripts.system import System
from exchange_sim.scripts.tree import Pairs, mistake, text_of

_POLL_S = 0.01
_FLAGS = {"true": True, "false": False}
_WHOLE_TERMS = re.compile(r"(\w+_)?quantity|display|min_interaction")


def tell(sentence: Sentence) -> Action:
    name, body = sentence.external_broker, sentence.body
    if not isinstance(body, Pairs):
        text = template(text_of(body, "tell"), sentence.captured)
        return lambda context: _tell(context, name, printable(_filled(text, context)), None)
    terms = {str(key): template(text_of(body[key], key), sentence.captured) for key in body}

    def action(context: ScriptContext) -> None:
        intent = {key: _typed(key, _filled(text, context)) for key, text in terms.items()}
        _tell(context, name, json.dumps(intent), intent)

    return action


def shell(sentence: Sentence) -> Action:
    text = text_of(sentence.body, "shell")
    try:
        names = captures_in(text, sentence.captured)
    except ValueError as error:
        raise mistake(text, str(error)) from None
    if names and sys.platform == "win32":
        raise mistake(text, "cmd.exe would read a captured value as code; use `tell` on Windows")
    if "\0" in text:
        raise mistake(text, "a command cannot hold a NUL character")
    sentence.needs.shell_lines.append(sentence.text.line)
    command = with_quotes(text, names)

    def action(context: ScriptContext) -> None:
        if not context.options.allow_shell:
            raise StepFailedError("A shell step runs only with --allow-shell")
        context.settle()
        let_logons_finish(context)
        values = {name: as_text(context.captures[name]).replace("\0", "") for name in names}
        environment = {"EXCHANGE_SIM_URL": context.place.control.url} | values
        line, held_before = sentence.text.line, _held(context)
        context.commands.add(line, System(command, environment))
        # Once a request has arrived, the command may be waiting for its answer.
        wait_for_commands(
            context, lambda: line not in context.commands.running or _held(context) > held_before
        )

    return action


def wait_for_commands(context: ScriptContext, reached: Callable[[], bool]) -> None:
    deadline_s = time.monotonic() + context.timeout_s
    while not reached():
        if time.monotonic() > deadline_s:
            raise StepFailedError(
                f"The command on line {max(context.commands.running)} "
                f"did not end in {context.timeout_s:g} s"
            )
        time.sleep(_POLL_S)
        context.watch()


def _held(context: ScriptContext) -> int:
    return sum(len(broker.requests) for broker in context.externals.values())


def _tell(context: ScriptContext, name: str, line: str, intent: dict[str, Any] | None) -> None:
    context.settle()
    let_logons_finish(context)
    line = line.replace("\n", " ")  # one step is one line, whatever a capture holds
    if context.options.tell:
        context.options.tell(name, line, intent)
    elif context.system:
        context.system.tell(line)
    else:
        context.show(f"Make {name} do this: {line}")


def _filled(text: str, context: ScriptContext) -> str:
    return as_text(filled_in(text, context.captures))


def _typed(key: str, text: str) -> object:
    """As in a certification intent: quantities are numbers, flags booleans and prices text."""
    if _WHOLE_TERMS.fullmatch(key) and re.fullmatch("[0-9]{1,15}", text):
        return int(text)
    return _FLAGS.get(text, text)
