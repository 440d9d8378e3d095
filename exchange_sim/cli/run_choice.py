"""Which scripts `exchange-sim run` plays, and whether its options let them run."""

from pathlib import Path

import typer

from exchange_sim.cli.common import fail, failing_on
from exchange_sim.reports.results import Result
from exchange_sim.scripts.load import ScriptError, load_scripts
from exchange_sim.scripts.model import Script
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from exchange_sim.settings.models import SessionSettings
from exchange_sim.settings.rulebook_checks import read_rules

_HOW_TO_FACE = (
    "Give --exec COMMAND to start your system for each script, "
    "or --fix-port N or --url to wait for one that is running"
)


def loaded(
    paths: list[Path], rule_changes: list[str], broker_changes: list[str], config: Path | None
) -> list[Script]:
    rules = _pairs(rule_changes, "--rule takes KEY=VALUE, such as broker_preference=false")
    external = _pairs(broker_changes, "--external takes KEY=VALUE, such as comp_id=MYOMS")
    for key in external:
        if key.rpartition(".")[2] not in SessionSettings.model_fields.keys() - {"name"}:
            fail(f"--external: {key} is not a session's setting, such as comp_id or fix_version")
    with failing_on(SettingsError):
        read_rules(rules, ("--rule",))
        limits = load_settings(config).limits if config else None
    try:
        scripts = load_scripts(paths, rules, external=external, limits=limits)
    except ScriptError as mistakes:
        typer.echo(str(mistakes), err=True)
        count = len(mistakes.errors)
        fail(f"{count} mistake{'s' * (count > 1)}; nothing was run")
    known = {name for script in scripts for name in script.external}
    for key in external:
        broker = key.rpartition(".")[0]
        if not known or broker not in {"", *known}:
            fail(f"--external {key}: no script has such an external broker")
    return scripts


def chosen(scripts: list[Script], keywords: list[str], tags: list[str]) -> list[Script]:
    def named(script: Script, word: str) -> bool:
        return word.lower() in f"{script.group}/{script.path.name}\n{script.name}".lower()

    for word in keywords:
        if not any(named(script, word) for script in scripts):
            fail(f"no script has {word!r} in its name or path")
    known = sorted({tag for script in scripts for tag in script.header.tags})
    for tag in tags:
        if tag not in known:
            fail(f"no script has the tag {tag!r}; the tags are: {', '.join(known) or 'none'}")
    chosen = [
        script
        for script in scripts
        if (not keywords or any(named(script, word) for word in keywords))
        and (not tags or set(tags) & set(script.header.tags))
    ]
    return chosen or fail("no script matches both -k and --tag")


def bundled_for(scripts: list[Script], *, has_system: bool) -> list[Script]:
    """Bundled scripts test either the user's system or the venue, and a run is for one of them."""
    wanted = [script for script in scripts if bool(script.external) == has_system]
    if wanted and len(wanted) < len(scripts) and not has_system:
        left_out = len(scripts) - len(wanted)
        typer.echo(f"Left out: {left_out} that test your own system. --exec runs them")
    return wanted or scripts


def lacking_a_system(scripts: list[Script], paths: list[Path]) -> list[Script]:
    """Those that a folder holds beside others. They are skipped when there is no system to test."""
    facing = [script for script in scripts if script.external and script.path not in paths]
    return facing if len(facing) < len(scripts) else []


def skipped(script: Script) -> Result:
    why = f"It tests your own system. {_HOW_TO_FACE}"
    return Result(script.name, script.group, "skipped", explanation=why)


def check_options(
    scripts: list[Script], *, has_system: bool, has_url: bool, allow_shell: bool
) -> None:
    facing = [script for script in scripts if script.external]
    if facing and not (has_system or has_url):
        fail(f"{facing[0].path} has the external broker {facing[0].external[0]}. {_HOW_TO_FACE}")
    if has_system and not facing:
        fail("no script has a broker with `external: Y`, so your system would not be tested")
    for script in scripts:
        if script.uses_shell and not allow_shell:
            fail(
                f"{script.path}, line {script.needs.shell_lines[0]}: this step runs a shell "
                "command. Read the script, and give --allow-shell if you trust it"
            )


def _pairs(words: list[str], usage: str) -> dict[str, str]:
    if not all("=" in word for word in words):
        fail(usage)
    return dict(word.split("=", 1) for word in words)
