"""How a venue's rules differ from the bundled rulebook that they are built on."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass

from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.reports.results import Override, Setting
from exchange_sim.settings.rulebooks import BUNDLED, load_rulebook


@dataclass(frozen=True)
class Comparison:
    """The bundled rulebook, and each setting that the venue has otherwise."""

    bundled: Rulebook
    overrides: list[Override]


def compare(rulebook: Rulebook, source: str) -> Comparison:
    """A rulebook from a file may call itself anything, so the nearest bundled one is its base."""
    names = [source] if source in BUNDLED else sorted(BUNDLED, key=lambda n: n != rulebook.name)
    comparisons = (_against(load_rulebook(name), rulebook) for name in names)
    return min(comparisons, key=lambda each: len(each.overrides))


def _against(bundled: Rulebook, rulebook: Rulebook) -> Comparison:
    theirs, ours = dict(_settings(asdict(bundled))), dict(_settings(asdict(rulebook)))
    differing = [
        Override(name, value=_plain(ours.get(name)), bundled=_plain(theirs.get(name)))
        for name in ours | theirs
        if name != "name" and ours.get(name) != theirs.get(name)
    ]
    return Comparison(bundled, differing)


def _settings(table: dict[str, object], under: str = "") -> Iterator[tuple[str, object]]:
    for name, value in table.items():
        if isinstance(value, dict):
            yield from _settings(value, f"{under}{name}.")
        else:
            yield f"{under}{name}", value


def _plain(value: object) -> Setting:
    return value if value is None or isinstance(value, int | str) else str(value)
