"""Find script files and read them. Every mistake is found here, before anything runs."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path

from exchange_sim.resources import CONFIG
from exchange_sim.scripts.grammar import broker_and_marketplace, read_step
from exchange_sim.scripts.model import Broker, Header, Needs, Script, Step, session_on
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
from exchange_sim.settings.marketplaces import MarketplaceSettings
from exchange_sim.settings.models import ClockSettings, Limits, SymbolSettings, VenueSettings
from exchange_sim.settings.rulebooks import BUNDLED, rulebook_of
from exchange_sim.settings.sessions import anchored_dialect

BUNDLED_SCRIPTS = CONFIG / "scenarios"

_USUAL_DAY = date(2026, 3, 2)
_MOST_MISTAKES = 20  # in one script


class ScriptError(Exception):
    """Every mistake that was found in the scripts."""

    def __init__(self, errors: list[SettingsError]) -> None:
        super().__init__("\n".join(map(str, errors)))
        self.errors = errors


def load_scripts(
    paths: list[Path],
    rules: Mapping[str, str] | None = None,
    *,
    external: Mapping[str, str] | None = None,
    limits: Limits | None = None,
) -> list[Script]:
    """The scripts in these files and folders. Raises ScriptError.

    `rules` are laid over each one's rulebook, and `external` over the settings of its external
    brokers. A key of `external` may be for one broker alone, as in `OMS.comp_id`. `limits` are
    those of the scripts' venues, and their `file_bytes` limits each script.
    """
    limits = limits or Limits()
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
                root = pairs_of(read_tree(read_text(file, limits.file_bytes)), "a script")
                script = _script(root, file, group, rules or {}, external or {}, limits)
                scripts.setdefault(file.resolve(), script)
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


def _script(
    root: Pairs,
    path: Path,
    group: str,
    rules: Mapping[str, str],
    external: Mapping[str, str],
    limits: Limits,
) -> Script:
    header = validated(Header, root)
    symbols = _named(root[Text("symbols")], SymbolSettings, "symbol", "prior_close")
    marketplaces = _marketplaces(root.get(Text("marketplaces")))
    step_nodes = root[Text("steps")]
    assert isinstance(step_nodes, Items)
    brokers = _brokers(root[Text("brokers")], path.parent, external)
    _add_sessions_on_marketplaces(brokers, step_nodes, header.comp_id, marketplaces)
    rulebook = header.rulebook
    try:
        settings = validated(
            VenueSettings,
            on_line(Pairs(), root.line),
            rulebook=rulebook if rulebook in BUNDLED else str(path.parent / rulebook),
            rules=header.rules | dict(rules),
            timetable=header.timetable,
            seed=1 if header.seed is None else header.seed,
            comp_id=header.comp_id,
            marketplaces=marketplaces,
            limits=limits,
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
    needs = Needs()
    externals = frozenset(name for name, broker in brokers.items() if broker.external)
    steps = _steps(step_nodes, settings, externals, needs)
    return Script(path, header.name or path.stem, group, header, settings, brokers, steps, needs)


def _brokers(node: Node, directory: Path, external: Mapping[str, str]) -> dict[str, Broker]:
    """A broker's key is its CompID, or only its name if it has a `comp_id`."""
    brokers: dict[str, Broker] = {}
    for key, value in pairs_of(node, "this").items():
        pairs = _long_form(key, value, "broker")
        more = {"name": str(key)} if "comp_id" in pairs else {"comp_id": str(key)}
        if "comp_id" in pairs and pairs.get(Text("name"), key) != key:
            raise mistake(pairs, f"{key} is its own name; leave that key out")
        if isinstance(dialect := pairs.get(Text("dialect")), Text):
            more["dialect"] = anchored_dialect(dialect, directory)
        broker = validated(Broker, pairs, **more)
        name = broker.session_name
        if broker.external and (changes := _changes_for(name, external)):
            broker = validated(Broker, pairs, **(more | changes | {"name": name}))
        if broker.is_template:
            raise mistake(key, "a script's broker is one session, so its CompID cannot have a *")
        if name in brokers:
            raise mistake(key, f"{name} is the name of two brokers")
        brokers[name] = broker
    return brokers


def _changes_for(name: str, external: Mapping[str, str]) -> dict[str, str]:
    changes = {}
    for key, value in external.items():
        broker, _, setting = key.rpartition(".")
        if broker in ("", name):
            changes[setting] = anchored_dialect(value, Path()) if setting == "dialect" else value
    return changes


def _marketplaces(node: Node | None) -> list[MarketplaceSettings]:
    """A mapping of names to settings, or a list of names or of settings that include the name."""
    if isinstance(node, Items):
        return [
            validated(MarketplaceSettings, _long_form(on_line(Text(), item.line), item, "comp_id"))
            for item in node
        ]
    pairs = pairs_of(node, "marketplaces") if node else Pairs()
    return [
        validated(MarketplaceSettings, pairs_of(value, name), comp_id=str(name))
        for name, value in pairs.items()
    ]


def _add_sessions_on_marketplaces(
    brokers: dict[str, Broker], steps: Items, comp_id: str, marketplaces: list[MarketplaceSettings]
) -> None:
    """A step `on ALPHA` gives its broker a session there, if the header has not."""
    known = {comp_id, *(marketplace.comp_id for marketplace in marketplaces)}
    for name, marketplace in filter(None, map(broker_and_marketplace, steps)):
        if name not in brokers or marketplace not in known:
            continue  # a mistake, which the step reports
        if not session_on(brokers, name, marketplace, comp_id):
            there = {"name": f"{name}@{marketplace}", "marketplace": marketplace, "target": None}
            brokers[f"{name}@{marketplace}"] = brokers[name].model_copy(update=there)


def _long_form(name: Text, value: Node, short_key: str) -> Pairs:
    """`NAME: value` is short for `NAME: {short_key: value}`."""
    if isinstance(value, Text):
        return on_line(Pairs({on_line(Text(short_key), name.line): value}), name.line)
    return pairs_of(value, name or "this")


def _named(node: Node, model: type[Model], name_key: str, short_key: str) -> dict[str, Model]:
    found: dict[str, Model] = {}
    for name, value in pairs_of(node, "this").items():
        pairs = _long_form(name, value, short_key)
        if name_key in pairs:
            raise mistake(pairs, f"{name} is its own {name_key}; leave that key out")
        found[str(name)] = validated(model, pairs, **{name_key: str(name)})
    return found


def _steps(
    nodes: Items, settings: VenueSettings, external: frozenset[str], needs: Needs
) -> list[Step]:
    steps: list[Step] = []
    errors: list[SettingsError] = []
    captured: set[str] = set()
    for node in nodes:
        try:
            steps.append(read_step(node, settings, captured, external, needs))
            needs.steps_read += 1
        except SettingsError as error:
            errors.append(error)
            if len(errors) == _MOST_MISTAKES:
                break
    if errors:
        raise ScriptError(errors)
    if not any(step.checks for step in steps):
        raise mistake(nodes, "no step expects anything, so the script would check nothing")
    return steps
