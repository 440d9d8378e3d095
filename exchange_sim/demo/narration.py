"""What the venue sent, in a trader's words. Every figure comes from a message that was received."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

from exchange_sim.fix.framing import parse_fields
from exchange_sim.reports.results import Message
from exchange_sim.scheduler.calendar import instant_of, toronto

Kind = Literal["order", "fill", "refusal", "ending", "broadcast"]
Fields = dict[str, str]

_VERBS = {"1": "buy", "2": "sell", "8": "cross"}
_INSTRUCTIONS = {
    ("40", "5"): "on close",
    ("40", "B"): "on close",
    ("7735", "Y"): "Long Life",
    ("7739", "00"): "conditional",
    ("7739", "01"): "firm-up",
}
_IMBALANCE_SIDES = {"9": "to buy", "10": "to sell"}


@dataclass(frozen=True)
class Line:
    time: str
    session: str
    order: str
    kind: Kind
    text: str


class Narrator:
    """Leaves out a message that says what the last one did: most imbalances, a cross's twin."""

    def __init__(self) -> None:
        self._last_said: dict[str, tuple[str, str]] = {}

    def lines(self, messages: list[Message]) -> Iterator[Line]:
        for message in messages:
            fields = parse_fields(message.raw)
            if message.direction == "to_venue" or not (told := _tell(fields)):
                continue
            kind, text = told
            order, topic = fields.get("41", fields.get("11", "")), message.session + fields["35"]
            if kind == "fill" or self._last_said.get(topic) != (order, text):
                yield Line(_clock(fields["60"])[:8], message.session, order, kind, text)
            self._last_said[topic] = order, text


def _tell(fields: Fields) -> tuple[Kind, str] | None:
    match fields["35"]:
        case "8":
            return _report(fields)
        case "9":
            return "refusal", f"cancel refused: {fields['58']}"
        case "h":
            return "broadcast", f"the phase is {fields['336']}"
        case "f":
            return "broadcast", _symbol_news(fields)
    return None


def _report(fields: Fields) -> tuple[Kind, str]:
    if "32" in fields:
        verb = "bought" if fields["54"] == "1" else "sold"
        party = f"{'from' if verb == 'bought' else 'to'} broker {int(fields['375'])}"
        setter = ", as the price setter" if fields["6780"].endswith("S") else ""
        rest = f", {_shares(fields['151'])} left" if fields["151"] != "0" else ""
        return "fill", f"{verb} {_shares(fields['32'])} at {fields['31']} {party}{setter}{rest}"
    if "26002" in fields and "126" in fields:
        return "order", f"invited to firm up by {_clock(fields['126'])}"
    if fields["150"] == "0":
        return "order", _terms(fields)
    if fields["150"] == "8":
        return "refusal", f"{_terms(fields)}, rejected: {fields['58']}"
    unfilled = _shares(str(int(fields["38"]) - int(fields["14"])))
    return "ending", f"{fields.get('58', 'Cancelled')} ({unfilled} shares)"


def _terms(fields: Fields) -> str:
    price = fields["44"] if fields["40"] in ("2", "B") else "market"
    words = (word for (tag, value), word in _INSTRUCTIONS.items() if fields.get(tag) == value)
    return ", ".join([f"{_VERBS[fields['54']]} {_shares(fields['38'])} at {price}", *words])


def _symbol_news(fields: Fields) -> str:
    if "26011" not in fields:
        price = f" at {fields['31']}" if "31" in fields else ""
        return f"{fields['55']} {fields['26018']}{price}"
    side = _IMBALANCE_SIDES.get(fields["326"])
    imbalance = f"imbalance {_shares(fields['26011'])} {side}" if side else "no imbalance"
    paired, near = _shares(fields["26012"]), fields.get("26015", "none")
    return f"{imbalance}, {paired} paired, reference {fields['26010']}, near price {near}"


def _shares(quantity: str) -> str:
    return f"{int(quantity):,}"


def _clock(timestamp: str) -> str:
    moment = datetime.strptime(timestamp, "%Y%m%d-%H:%M:%S.%f").replace(tzinfo=UTC)
    return toronto(instant_of(moment)).time().isoformat("milliseconds")
