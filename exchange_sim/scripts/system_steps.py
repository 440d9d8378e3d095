"""The steps that make the user's system send something."""

import json
import re
import sys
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
        context.run_command(sentence.text.line, lambda: System(command, environment))

    return action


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
