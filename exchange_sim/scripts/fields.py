"""A step's FIX fields, with names turned into tags and codes, and checked before anything runs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, cast

from exchange_sim.fix import dictionary
from exchange_sim.scripts.tree import Items, Node, Pairs, Text, mistake, pairs_of, text_of, unknown

Mode = Literal["is", "not", "any", "absent", "contains", "capture", "now", "group"]

_MARKER = re.compile(r"<([a-z]+) ?(.*)>", re.DOTALL)
_REFERENCE = re.compile(r"\$(\$|[A-Za-z_]\w*)", re.ASCII)
_SENT = {"absent": "", "now": r"([+-][0-9]{1,9})?"}
_EXPECTED = {"absent": "", "any": "", "not": ".+", "contains": ".+", "capture": r"[A-Za-z_]\w*"}


@dataclass(frozen=True)
class Term:
    """What a script says of one field."""

    tag: int
    text: str = ""  # as on the wire, with any `$name` still in it
    mode: Mode = "is"
    entries: tuple[list["Term"], ...] = ()  # of a repeating group

    @classmethod
    def of(cls, tag: str, text: str) -> "Term":
        """For a tag from `fix.tags.Tag`."""
        return cls(int(tag), text)

    def is_for(self, *tags: str) -> bool:
        return str(self.tag) in tags


def read_terms(node: Node, captured: set[str], sending: bool) -> list[Term]:
    """Names that these terms capture are added to `captured`, for later steps."""
    terms = _terms(pairs_of(node, "a message"), captured, sending)
    captured.update(_captures(terms))
    return terms


def overlaid(defaults: list[Term], given: list[Term]) -> list[Term]:
    tags = {term.tag for term in given}
    return [term for term in defaults if term.tag not in tags] + given


def template(node: Text, captured: set[str]) -> str:
    """The text as its UTF-8 bytes, once every `$name` in it is known to have been captured."""
    for name in _REFERENCE.findall(node):
        if name != "$" and name not in captured:
            raise mistake(node, f"${name} is not captured by an earlier step (write $$ for a $)")
    return node.encode(errors="replace").decode("latin-1")


def filled_in(text: str, captures: Mapping[str, str]) -> str:
    return _REFERENCE.sub(lambda found: "$" if found[1] == "$" else captures[found[1]], text)


def as_text(wire: str) -> str:
    """The reverse of `template`'s encoding."""
    try:
        return wire.encode("latin-1").decode()
    except UnicodeError:
        return wire


def _captures(terms: list[Term]) -> set[str]:
    found = {term.text for term in terms if term.mode == "capture"}
    return found.union(*(_captures(entry) for term in terms for entry in term.entries))


def _terms(pairs: Pairs, captured: set[str], sending: bool) -> list[Term]:
    terms: dict[int, Term] = {}
    for name, value in pairs.items():
        tag = _tag(name)
        if tag in terms:
            raise mistake(name, f"{name} is tag {tag}, which is given twice")
        if isinstance(value, Items):
            entries = (pairs_of(entry, f"an entry of {name}") for entry in value)
            read = tuple(_terms(entry, captured, sending) for entry in entries)
            terms[tag] = Term(tag, str(len(read)), "group", read)
        else:
            terms[tag] = _term(tag, text_of(value, name), captured, sending)
    return list(terms.values())


def _tag(name: Text) -> int:
    if re.fullmatch("[1-9][0-9]{0,8}", name):
        return int(name)
    if name.isdigit():
        raise mistake(name, f"{name[:20]} is not a tag; write numbers without commas")
    tag = dictionary.tag_of(name)
    if tag is None and ":" in name:
        raise mistake(name, f"YAML needs a space after the colon in {name[:80]}")
    if tag is None:
        raise unknown(name, "field", name, (field.name for field in dictionary.fields().values()))
    return tag


def _term(tag: int, node: Text, captured: set[str], sending: bool) -> Term:
    text = template(node, captured)
    if "\x01" in text:
        raise mistake(node, "a value cannot hold SOH; use `sends raw`")
    marker = _MARKER.fullmatch(text)
    if not marker:
        return Term(tag, _code(tag, text, node))
    mode, argument = marker.groups()
    forms = _SENT if sending else _EXPECTED
    if mode not in forms or not re.fullmatch(forms[mode], argument, re.ASCII):
        valid = (
            "a message to send takes <absent>, <now> or <now+SECONDS>"
            if sending
            else "use <any>, <absent>, <not VALUE>, <contains TEXT> or <capture NAME>"
        )
        raise mistake(node, f"<{mode}...> is not understood here; {valid}")
    return Term(tag, _code(tag, argument, node) if mode == "not" else argument, cast(Mode, mode))


def _code(tag: int, text: str, node: Text) -> str:
    """A short code that the dictionary lacks is kept, so that a script can send a wrong one."""
    field = dictionary.fields().get(tag)
    if field is None or not field.values or text in field.values or "$" in text:
        return text
    if code := dictionary.value_of(tag, text):
        return code
    if field.type == "MULTIPLEVALUESTRING" and " " in text:
        return " ".join(_code(tag, word, node) for word in text.split())
    if field.values.keys() == {"Y", "N"} and text.lower() in ("true", "false"):
        return "Y" if text.lower() == "true" else "N"
    if len(text) > 2 and not text.isdigit():
        raise unknown(node, f"{field.name} value", text, field.values.values())
    return text
