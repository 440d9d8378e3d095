"""`exchange-sim decode`: explain the FIX messages in a log."""

import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from exchange_sim.cli.common import BAD_INPUT, CHECK_FAILED, fail, failing_on
from exchange_sim.cli.logs import Logs
from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import ExplainedMessage, explain_message
from exchange_sim.fix.log_filters import about_orders
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import Tag
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError, visible
from exchange_sim.settings.log_files import STANDARD_INPUT

_LOGS = typer.Argument(help="Log files; with none, or with -, standard input.", show_default=False)
_ROUTE = (Tag.SenderCompID, Tag.TargetCompID)
_ENVELOPE = {
    *_ROUTE, Tag.BeginString, Tag.BodyLength, Tag.MsgType, Tag.MsgSeqNum, Tag.SendingTime,
    Tag.CheckSum,
}  # fmt: skip


def decode(
    files: Annotated[list[Path] | None, _LOGS] = None,
    one_line: Annotated[bool, typer.Option("--one-line", help="A line to a message.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="A JSON object to a line.")] = False,
    types: Annotated[
        list[str] | None, typer.Option("--type", help="Only this type, as D or NewOrderSingle.")
    ] = None,
    sessions: Annotated[
        list[str] | None, typer.Option("--session", help="Only what this CompID sent or was sent.")
    ] = None,
    orders: Annotated[
        list[str] | None,
        typer.Option("--order", help="Only the order that ever had this ClOrdID or OrderID."),
    ] = None,
    dialect: Annotated[Path | None, typer.Option(help="The log's dialect file.")] = None,
) -> None:
    """Explain raw FIX logs: every field by name and value, with passwords masked."""
    if one_line and as_json:
        fail("give --one-line or --json, not both")
    wanted_types = {_type_code(each) for each in types or ()}
    logs, in_colour = Logs(files or [STANDARD_INPUT]), sys.stdout.isatty()
    with failing_on(SettingsError):
        translation = load_dialect(dialect) if dialect else None
        messages: Iterable[LoggedMessage] = logs
        if orders:  # an earlier id of the order is known only from a later message
            messages = about_orders(list(logs), orders)
        for message in messages:
            if wanted_types and message.msg_type not in wanted_types:
                continue
            if sessions and not any(message.fields.get(tag) in sessions for tag in _ROUTE):
                continue
            explained = explain_message(message, translation)
            if as_json:
                print(_as_json(message, explained), flush=True)
            else:
                parts = _one_line(message, explained) if one_line else _in_full(explained)
                print("".join(_styled(parts, in_colour)), flush=True)
    if logs.unreadable:
        typer.echo(logs.unreadable_text(), err=True)
    if not logs.found:
        typer.echo("No FIX message found: one starts with 8=FIX.4.x and a separator.", err=True)
        raise typer.Exit(BAD_INPUT)
    if logs.unreadable:
        raise typer.Exit(CHECK_FAILED)


def _type_code(text: str) -> str:
    if len(text) <= 2 or (text.startswith("U") and text[1:].isdigit()):
        return text
    return dictionary.message_type(text) or fail(f"--type {visible(text)} is not a message type")


Part = tuple[str, str | None]  # text, and its colour


def _styled(parts: Iterable[Part], in_colour: bool) -> Iterator[str]:
    for text, colour in parts:
        yield typer.style(text, fg=colour) if colour and in_colour else text


def _title(message: ExplainedMessage) -> Iterator[Part]:
    yield visible(message.name or "Unknown message type"), "bright_white"
    if not message.complete:
        yield "  (cut short: no checksum)", "yellow"


def _in_full(message: ExplainedMessage) -> Iterator[Part]:
    yield from _title(message)
    if message.prefix:
        yield f"  {visible(message.prefix)}", "bright_black"
    mistakes = dict(message.mistakes)
    width = max(len(field.name or "?") for field in message.fields)
    for position, field in enumerate(message.fields):
        yield f"\n{field.tag:>7}  ", "bright_black"
        yield f"{visible(field.name or '?'):<{width}}  ", "cyan"
        yield visible(field.value), None
        if field.meaning:
            yield f"  {visible(field.meaning)}", "green"
        if position in mistakes:
            yield f"  (wrong: {mistakes[position]})", "red"
    yield "\n", None


def _one_line(logged: LoggedMessage, message: ExplainedMessage) -> Iterator[Part]:
    time, sender, target, number = (
        visible(logged.fields.get(tag, "?")) for tag in (Tag.SendingTime, *_ROUTE, Tag.MsgSeqNum)
    )
    yield f"{time} {sender} > {target} #{number} ", "bright_black"
    yield from _title(message)
    mistakes = dict(message.mistakes)
    for position, field in enumerate(message.fields):
        if str(field.tag) not in _ENVELOPE or position in mistakes:
            yield f" {visible(field.name or str(field.tag))}=", "cyan"
            yield visible(field.meaning or field.value), None
        if position in mistakes:
            yield f" (wrong: {mistakes[position]})", "red"


def _as_json(logged: LoggedMessage, message: ExplainedMessage) -> str:
    mistakes = dict(message.mistakes)
    fields = [
        {
            "tag": field.tag,
            "name": field.name,
            "value": field.value,
            "meaning": field.meaning,
            "mistake": mistakes.get(position),
        }
        for position, field in enumerate(message.fields)
    ]
    return json.dumps(
        {
            "line": logged.line,
            "prefix": message.prefix,
            "type": logged.msg_type,
            "name": message.name,
            "complete": message.complete,
            "fields": fields,
        }
    )
