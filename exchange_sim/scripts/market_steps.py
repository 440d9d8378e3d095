"""The steps that check what the marketplaces show together: the NBBO and order protection."""

from typing import Any

from exchange_sim.reports.results import Note
from exchange_sim.scripts.client import StepFailedError
from exchange_sim.scripts.context import ScriptContext
from exchange_sim.scripts.fields import filled_in, template
from exchange_sim.scripts.matching import Row, same_number, table
from exchange_sim.scripts.model import Action, Sentence
from exchange_sim.scripts.tree import mistake, pairs_of, text_of, unknown

VIOLATION_NOTE = "Violation: "
NBBO_KEYS = ("bid", "ask")
VIOLATION_KEYS = ("kind", "client_id", "order_id", "symbol", "marketplace", "price", "quantity")

_KINDS = ("trade_through", "lock", "cross")
_NUMBERS = ("bid", "ask", "price", "quantity")
_MOST_WINDOWS = 20


def nbbo(sentence: Sentence) -> Action:
    symbol, wanted = sentence.symbol, _wanted(sentence, NBBO_KEYS)
    if not wanted:
        raise mistake(sentence.text, "nbbo checks nothing; give it a bid or an ask")

    def action(context: ScriptContext) -> None:
        quote = context.call("GET", f"/api/symbols/{context.place.symbols[symbol]}/nbbo")
        rows = _rows(context, wanted, quote)
        if not all(row.agrees for row in rows):
            raise StepFailedError(f"The NBBO of {symbol} is not as expected\n{table(rows)}")

    return action


def expects_violation(sentence: Sentence) -> Action:
    _need_marketplaces(sentence)
    wanted = _wanted(sentence, VIOLATION_KEYS)
    if wanted.get("kind", "lock") not in _KINDS:
        raise unknown(sentence.body, "kind", wanted["kind"], _KINDS)
    culprit = sentence.broker if sentence.words["broker"] else None

    def action(context: ScriptContext) -> None:
        violations = _new_violations(context, sentence)
        if not violations:
            raise StepFailedError("The venue expected a violation, but there is none")
        violation = violations[0]
        rows = _rows(context, wanted, violation)
        if culprit:  # on whichever marketplace, so by its broker number
            number, actual = context.place.sessions[culprit].broker, violation["broker"]
            rows.append(Row("broker", str(number), str(actual), agrees=number == actual))
        if not all(row.agrees for row in rows):
            raise StepFailedError(
                f"The violation is not as expected\n{table(rows)}\n{violation['explanation']}"
            )
        context.violations_taken.add(_identity(violation))
        context.transcript.append(Note(VIOLATION_NOTE + violation["explanation"]))

    return action


def expects_no_violations(sentence: Sentence) -> Action:
    _need_marketplaces(sentence)

    def action(context: ScriptContext) -> None:
        if violations := _new_violations(context, sentence):
            lines = [f"{each['session']}: {each['explanation']}" for each in violations[:10]]
            count = f"there {'is 1' if len(violations) == 1 else f'are {len(violations)}'}"
            raise StepFailedError(
                "\n".join([f"The venue expected no violations, but {count}", *lines])
            )

    return action


def pass_over_violations(context: ScriptContext) -> None:
    """A venue that was not reset may have some from before the script."""
    context.violations_taken.update(map(_identity, _violations(context)))


def _violations(context: ScriptContext) -> list[Any]:
    pages = [context.call("GET", "/api/violations")]
    while pages[-1]["next"] is not None:
        pages.append(context.call("GET", "/api/violations", cursor=pages[-1]["next"]))
    violations = (violation for page in pages for violation in page["violations"])
    return sorted(violations, key=lambda violation: violation["number"])


def _new_violations(context: ScriptContext, sentence: Sentence) -> list[Any]:
    """Of the script's brokers, oldest first. The clock moves on until every sweep is judged."""
    settings = sentence.settings
    latency_ms = max(marketplace.latency_ms for marketplace in settings.marketplaces)
    for _ in range(_MOST_WINDOWS):
        # Even with no sweep open, or a later order could pass as a leg of an earlier one.
        advance_s = (latency_ms + settings.sweep_window_ms + 1) / 1_000
        context.call("POST", "/api/clock", {"advance": advance_s})
        if not context.call("GET", "/api/violations", limit=1)["open_sweeps"]:
            ours = {session.session_name for session in context.place.sessions.values()}
            return [
                violation
                for violation in _violations(context)
                if violation["session"] in ours
                and _identity(violation) not in context.violations_taken
            ]
    raise StepFailedError("Orders are still arriving, so the venue cannot judge them all")


def _identity(violation: Any) -> str:
    return "{kind} {order_id} {time} {price}".format(**violation)


def _need_marketplaces(sentence: Sentence) -> None:
    if not sentence.settings.marketplaces:
        raise mistake(sentence.text, "violations are judged only in a script with `marketplaces`")


def _wanted(sentence: Sentence, keys: tuple[str, ...]) -> dict[str, str]:
    wanted: dict[str, str] = {}
    for key, node in pairs_of(sentence.body, sentence.text).items():
        if key not in keys:
            raise unknown(key, "key", key, keys)
        wanted[key] = template(text_of(node, key), sentence.captured)
    return wanted


def _rows(context: ScriptContext, wanted: dict[str, str], answer: Any) -> list[Row]:
    rows = []
    for key, text in wanted.items():
        expected = filled_in(text, context.captures)
        if key == "symbol":
            expected = context.place.symbols.get(expected, expected)
        actual = "none" if answer[key] is None else str(answer[key])
        agrees = same_number(expected, actual) if key in _NUMBERS else expected == actual
        rows.append(Row(key, expected, actual, agrees))
    return rows
