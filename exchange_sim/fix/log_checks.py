"""What is wrong with a logged message: its BodyLength, its CheckSum or a value."""

import re
from contextlib import suppress

from exchange_sim.fix import dictionary
from exchange_sim.fix.framing import SOH
from exchange_sim.fix.tags import Tag

_WHOLE = (r"-?[0-9]+", "a whole number")
_DECIMAL = (r"-?([0-9]+\.?[0-9]*|\.[0-9]+)", "a number")
_DATE = r"[0-9]{4}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])"
_TIME = r"([01][0-9]|2[0-3]):[0-5][0-9]:([0-5][0-9]|60)(\.[0-9]{1,12})?"
_FORMS = {
    **dict.fromkeys(("INT", "LENGTH", "SEQNUM", "NUMINGROUP", "DAYOFMONTH"), _WHOLE),
    **dict.fromkeys(("FLOAT", "QTY", "PRICE", "PRICEOFFSET", "AMT", "PERCENTAGE"), _DECIMAL),
    **dict.fromkeys(("LOCALMKTDATE", "UTCDATE", "UTCDATEONLY"), (_DATE, "a date as YYYYMMDD")),
    "UTCTIMESTAMP": (f"{_DATE}-{_TIME}", "a time as YYYYMMDD-HH:MM:SS"),
    "UTCTIMEONLY": (_TIME, "a time as HH:MM:SS"),
}
_PATTERNS = {kind: (re.compile(pattern), words) for kind, (pattern, words) in _FORMS.items()}


def framing_mistakes(pairs: list[tuple[str, str]], separator: str) -> dict[str, str]:
    """By tag. A log may have changed the message's encoding or line ends, which is no mistake."""
    if len(pairs) < 3 or pairs[-1][0] != Tag.CheckSum:
        return {}
    if pairs[1][0] != Tag.BodyLength:
        return {Tag.BeginString: "BodyLength(9) must come next"}
    attempts = [_framing_mistakes(pairs, wire) for wire in _as_sent(pairs, separator)]
    return min(attempts, key=len)


def value_mistake(tag: int, value: str, version: str | None) -> str | None:
    field = dictionary.fields(version).get(tag)
    if not value:
        return "a field must have a value"
    if field is None:
        return None
    if field.type in _PATTERNS:
        pattern, words = _PATTERNS[field.type]
        if not pattern.fullmatch(value):
            return f"not {words}"
    # Later versions have more values than our dictionaries, and U starts a private message type.
    is_private = field.name in ("MsgType", "RefMsgType") and value.startswith("U")
    if not field.values or version not in dictionary.VERSIONS or is_private:
        return None
    codes = value.split(" ") if field.type == "MULTIPLEVALUESTRING" else [value]
    if field.type == "INT":
        codes = [str(int(value[:20]))]
    return None if all(code in field.values for code in codes) else "not a value of this field"


def _as_sent(pairs: list[tuple[str, str]], separator: str) -> list[bytes]:
    """The bytes before the CheckSum, in each form that they may have had on the wire."""
    literal = "".join(f"{tag}={value}{SOH}" for tag, value in pairs[:-1])
    texts = [literal, literal.replace(separator, SOH), literal.replace("\r\n", "\n")]
    forms = [text.encode("latin-1", "replace") for text in dict.fromkeys(texts)]
    if not literal.isascii():
        with suppress(UnicodeError):
            forms.append(forms[0].decode().encode("latin-1"))
    return forms


def _framing_mistakes(pairs: list[tuple[str, str]], wire: bytes) -> dict[str, str]:
    (_, stated_length), (_, stated_sum) = pairs[1], pairs[-1]
    *_, body = wire.split(SOH.encode(), 2)
    mistakes = {}
    if stated_length.lstrip("0") != str(len(body)):
        mistakes[Tag.BodyLength] = f"the body has {len(body)} bytes"
    if stated_sum != f"{sum(wire) % 256:03d}":
        mistakes[Tag.CheckSum] = f"the bytes add up to {sum(wire) % 256:03d}"
    return mistakes
