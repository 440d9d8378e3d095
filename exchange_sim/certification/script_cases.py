"""A firm's own scripts as cases. The script's external broker is the router."""

import asyncio
from collections.abc import Iterable
from pathlib import Path

from exchange_sim.certification.case import Case
from exchange_sim.certification.case_run import CaseRun
from exchange_sim.certification.link import Intent
from exchange_sim.certification.watch import CaseEndedError
from exchange_sim.scripts.embedded import play_on_venue
from exchange_sim.scripts.load import load_scripts
from exchange_sim.scripts.model import Script
from exchange_sim.settings.errors import SettingsError


def script_cases(paths: Iterable[Path], *, allow_shell: bool = False) -> list[Case]:
    """Raises ScriptError or SettingsError."""
    cases: dict[str, Case] = {}
    for script in load_scripts(list(paths)):
        if not script.external:
            text = "has no external broker, so it tests nothing of the router"
            raise SettingsError(text, file=script.path)
        if script.uses_shell and not allow_shell:
            raise SettingsError("has a shell step, which needs --allow-shell", file=script.path)
        name = stem = f"script_{script.path.stem}"
        while name in cases:
            name = f"{stem}_{len(cases) + 1}{name.removeprefix(stem)}"
        cases[name] = _case(name, script, allow_shell)
    return list(cases.values())


def _case(name: str, script: Script, allow_shell: bool) -> Case:
    async def steps(run: CaseRun) -> None:
        link, venue = run.link, run.market.venue
        await link.settle()

        def tell(broker: str, text: str, intent: Intent | None) -> None:
            link.post(text, intent or {"action": "wait"})

        # The first external broker is the run's session; any others go by their own names.
        first, *others = script.external
        sessions = {first: link.session.name} | {each: each for each in others}
        link.watch.grading = link.must_stay = False
        playing = asyncio.create_task(
            play_on_venue(
                script,
                venue,
                sessions=sessions,
                timeout_s=link.plan.time_limit_s,
                allow_shell=allow_shell,
                tell=tell,
            )
        )
        try:
            while not playing.done():  # the script times its own steps; a skip must still end it
                await link.within(link.plan.time_limit_s, playing.done, "the script's steps")
        finally:
            playing.cancel()
            await asyncio.wait([playing])
        result = playing.result()
        if result.verdict != "passed":
            raise CaseEndedError(result.explanation, result.verdict)

    return Case(
        name=name,
        group="The firm's scripts",
        description=script.header.description,
        features=(),
        rule=script.header.rule or script.path.name,
        needs=(),
        steps=steps,
        title=script.name,
        more_symbols=tuple(script.header.symbols),
    )
