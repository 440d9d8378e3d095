"""Steps as YAML. A log's text stays text: it is never read as YAML, a capture or a marker."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import SECRET_TAGS, masked, readable
from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import Tag
from exchange_sim.settings.errors import visible

_PLAIN = re.compile(r"[\w$<][\w.$<>+/-]*(?: [\w.$<>+/-]+)*", re.ASCII)
_LEI = re.compile(r"\b[0-9A-Z]{18}[0-9]{2}\b")
_IDENTITIES = {
    **dict.fromkeys(
        (
            Tag.Account, Tag.AllocAccount, Tag.ClearingAccount, Tag.ClientID, Tag.CustomerAccount,
            Tag.BuyAccountID, Tag.SellAccountID, Tag.BuyCustomerAccount, Tag.SellCustomerAccount,
        ),
        "ACCOUNT",
    ),
    **dict.fromkeys((Tag.TraderID, Tag.SenderSubID, Tag.OnBehalfOfSubID, Tag.Username), "TRADER"),
    **dict.fromkeys((Tag.PartyID, Tag.PartySubID, Tag.NestedPartyID), "PARTY"),
    **dict.fromkeys(
        (
            Tag.CustomerLEI, Tag.BrokerLEI, Tag.BuyCustomerLEI, Tag.SellCustomerLEI,
            Tag.BuyBrokerLEI, Tag.SellBrokerLEI,
        ),
        "LEI",
    ),
}  # fmt: skip
IDENTITY_TAGS = _IDENTITIES.keys()


@dataclass(slots=True)
class Step:
    """A line of the script, or with no sentence only its warning."""

    sentence: str
    value: Mapping[str, object] | str | None = None
    warning: str = ""


@dataclass
class Privacy:
    """Drops passwords and, if asked to, gives each account, trader and LEI a made-up name."""

    anonymize: bool
    _names: dict[str, str] = field(default_factory=dict)

    def clean(self, messages: list[LoggedMessage]) -> list[LoggedMessage]:
        for message in messages if self.anonymize else ():
            for tag, value in message.pairs:
                if tag in _IDENTITIES and value:
                    self._name(value, _IDENTITIES[tag])
        return [self._cleaned(message) for message in messages]

    def _cleaned(self, message: LoggedMessage) -> LoggedMessage:
        secret = [tag for tag in _SECRET if tag in message.fields]
        if not (self.anonymize or secret or "=" in message.fields.get(Tag.Text, "")):
            return message
        pairs = [(t, self._value(t, value)) for t, value in message.pairs if t not in secret]
        return LoggedMessage(message.line, "", message.separator, pairs)

    def _value(self, tag: str, value: str) -> str:
        if self.anonymize and tag in _IDENTITIES:
            return self._names.get(value, value)
        if self.anonymize and tag in _MAY_QUOTE_THEM:
            value = _LEI.sub(lambda found: self._name(found[0], "LEI"), value)
            for pattern in (r"\S+", r"[\w.-]*\w", r"[^\W_]+"):  # a name may have punctuation in it
                value = re.sub(pattern, lambda word: self._names.get(word[0], word[0]), value)
        return masked(value)

    def _name(self, value: str, kind: str) -> str:
        return self._names.setdefault(value, f"{kind}{len(self._names) + 1}")


_SECRET = (*map(str, SECRET_TAGS), Tag.RawDataLength, Tag.SecureDataLen)
_MAY_QUOTE_THEM = (Tag.Text, Tag.BrokerComment, Tag.SelfTradeKey)


def literal(value: str) -> str:
    return readable(value).replace("$", "$$")


@lru_cache(maxsize=4_096)
def named(tag: str, value: str, version: str) -> tuple[str, str]:
    """A field as a script's author would write it: `Side: BUY`."""
    name = dictionary.field_name(int(tag), version)
    meaning = dictionary.value_name(int(tag), value, version)
    is_clear = meaning and len(value) < 3 and dictionary.value_of(int(tag), meaning) == value
    is_unique = name and dictionary.tag_of(name) == int(tag)
    return (str(name) if is_unique else tag), (str(meaning) if is_clear else literal(value))


def script_text(header: Mapping[str, object], notes: Iterable[str], steps: list[Step]) -> str:
    lines = [f"# {visible(note)}" for note in notes]
    for key, value in header.items():
        if isinstance(value, Mapping):
            lines += [
                f"{key}:",
                *(f"  {_yaml(name)}: {_yaml(each)}" for name, each in value.items()),
            ]
        else:
            lines.append(f"{key}: {_yaml(value)}")
    lines.append("steps:")
    for step in steps:
        if step.warning:
            lines.append(f"  # WARNING: {visible(step.warning)}")
        if step.sentence:
            lines.append(f"  - {step.sentence}{f': {_yaml(step.value)}' if step.value else ''}")
    return "\n".join(lines) + "\n"


def _yaml(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(k)}: {_yaml(each)}" for k, each in value.items()) + "}"
    text = str(value)
    if _PLAIN.fullmatch(text):
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
