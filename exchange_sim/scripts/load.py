"""Find script files and read them. Every mistake is found here, before anything runs."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path

from exchange_sim.resources import CONFIG
from exchange_sim.scripts.grammar import read_step
from exchange_sim.scripts.model import Broker, Header, Script, Step
from exchange_sim.scripts.tree import (
    Items,
    Model,
    Node,
    Pairs,
    Text,
    line_of,
    mistake,
    on_line,
    pairs_of,
    read_tree,
    validated,
)
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.files import read_text
from exchange_sim.settings.models import ClockSettings, Limits, SymbolSettings, VenueSettings
from exchange_sim.settings.rulebooks import BUNDLED, rulebook_of

BUNDLED_SCRIPTS = CONFIG / "scenarios"

_USUAL_DAY = date(2026, 3, 2)
_MOST_MISTAKES = 20  # in one script


class ScriptError(Exception):
    def __init__(self, errors: list[SettingsError]) -> None:
        super().__init__("\n".join(map(str, errors)))
        self.errors = errors


def load_scripts(paths: list[Path], rules: Mapping[str, str] | None = None) -> list[Script]:
    """The scripts in these files and folders, with `rules` laid over each. Raises Mistakes."""
    scripts: dict[Path, Script] = {}
    errors: list[SettingsError] = []
    for path in paths:
        files = list(_files_in(path)) if path.is_dir() else [path]
        if not files:
            errors.append(SettingsError("holds no scripts (*.yaml or *.yml)", file=path))
        for file in files:
            folder = file.parent.relative_to(path).as_posix() if file != path else "."
            group = file.absolute().parent.name if folder == "." else folder
            try:
                scripts.setdefault(file.resolve(), _script(file, group, rules or {}))
            except (ScriptError, SettingsError) as failure:
                for error in failure.errors if isinstance(failure, ScriptError) else [failure]:
                    error.file = error.file or file
                    errors.append(error)
    if errors:
        raise ScriptError(errors)
    return list(scripts.values())


def _files_in(folder: Path) -> Iterator[Path]:
    for file in sorted(folder.rglob("*")):
        hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if file.suffix.lower() in (".yaml", ".yml") and not hidden and not file.is_dir():
            yield file


def _script(path: Path, group: str, rules: Mapping[str, str]) -> Script:
    root = pairs_of(read_tree(read_text(path, Limits().file_bytes)), "a script")
    header = validated(Header, root)
    symbols = _named(root[Text("symbols")], SymbolSettings, "symbol", "prior_close")
    brokers = _named(root[Text("brokers")], Broker, "comp_id", "broker")
    rulebook = header.rulebook
    try:
        settings = validated(
            VenueSettings,
            on_line(Pairs(), root.line),
            rulebook=rulebook if rulebook in BUNDLED else str(path.parent / rulebook),
            rules=header.rules | dict(rules),
            timetable=header.timetable,
            seed=1 if header.seed is None else header.seed,
            fix_port=0,
            http_port=0,
            clock=ClockSettings(
                date=header.date or _USUAL_DAY,
                start=header.start,
                speed=0,
                holidays=header.holidays,
            ),
            symbols=list(symbols.values()),
            sessions=[broker.session for broker in brokers.values()],
        )
        rulebook_of(settings)
    except SettingsError as error:
        if error.file is None:
            error.key = tuple("brokers" if part == "sessions" else part for part in error.key)
            error.line = line_of(root, error.key)
        raise
    steps = _steps(root[Text("steps")], settings)
    return Script(path, header.name or path.stem, group, header, settings, brokers, steps)


def _named(node: Node, model: type[Model], name_key: str, short_key: str) -> dict[str, Model]:
    """`NAME: {key: value}`, or `NAME: value` for the one key that is required."""
    found: dict[str, Model] = {}
    for name, value in pairs_of(node, "this").items():
        if isinstance(value, Text):
            value = on_line(Pairs({on_line(Text(short_key), name.line): value}), name.line)
        pairs = pairs_of(value, name)
        if name_key in pairs:
            raise mistake(pairs, f"{name} is its own {name_key}; leave that key out")
        found[str(name)] = validated(model, pairs, **{name_key: str(name)})
    return found


def _steps(nodes: Node, settings: VenueSettings) -> list[Step]:
    assert isinstance(nodes, Items)
    steps: list[Step] = []
    errors: list[SettingsError] = []
    captured: set[str] = set()
    for node in nodes:
        try:
            steps.append(read_step(node, settings, captured))
        except SettingsError as error:
            errors.append(error)
            if len(errors) == _MOST_MISTAKES:
                break
    if errors:
        raise ScriptError(errors)
    if not any(step.checks for step in steps):
        raise mistake(nodes, "no step expects anything, so the script would check nothing")
    return steps
