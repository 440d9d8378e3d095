"""Write exchange_sim/fix/tags.py and values.py from the dictionaries: `make dictionaries`."""

from pathlib import Path

from exchange_sim.fix import dictionary
from tools.write_dictionaries import VALUES

FIX = Path(dictionary.__file__).parent
# The standard tags whose values the venue reads or writes.
NAMED = {*VALUES, "167", "277", "447", "452", "460", "530", "531", "532", "559", "560", "585"}
NOTE = "Written by `make dictionaries`: change tools/dictionaries/, not this file."


def _class(name: str, about: str, members: dict[str, str]) -> str:
    lines = "".join(f'    {member}: Final = "{code}"\n' for member, code in members.items())
    return f'\n\nclass {name}:\n    """{about}"""\n\n{lines}'


def _module(about: str, classes: list[str]) -> str:
    return f'"""{about}\n\n{NOTE}\n"""\n\nfrom typing import Final\n{"".join(classes)}'


def _members(values: dict[str, str]) -> dict[str, str]:
    return {name: code for code, name in values.items() if name.isidentifier()}


def modules() -> dict[Path, str]:
    fields = dictionary.fields()
    tags = {field.name: str(tag) for tag, field in fields.items()}
    types = _members(fields[dictionary.MSG_TYPE].values)
    values = [
        _class(field.name, f"Tag {tag}.", _members(field.values))
        for tag, field in fields.items()
        if field.values and (field.origin != "standard" or str(tag) in NAMED)
    ]
    return {
        FIX / "tags.py": _module(
            "FIX tags and message types by name, as the text that goes on the wire.",
            [_class("Tag", "Field numbers.", tags), _class("MsgType", "Values of tag 35.", types)],
        ),
        FIX / "values.py": _module("The values of FIX fields by name, a class to a field.", values),
    }


if __name__ == "__main__":
    for path, text in modules().items():
        path.write_text(text, newline="\n")
