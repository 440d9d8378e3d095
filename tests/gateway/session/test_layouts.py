"""A message in a layout that has been learnt is read as it would have been before."""

import pytest

from exchange_sim import resources
from exchange_sim.fix.framing import frame
from exchange_sim.gateway.session.layouts import Layouts
from exchange_sim.gateway.session.reader import SERVED_TYPES, Reader

ORDER = "35=D|34=2|49=A|56=TSXV|11=x|58=words|55=ABC|"


def message(text):
    return frame("FIX.4.2", text.replace("|", "\x01"))


def new_reader():
    return Reader(resources.dictionary_path("FIX.4.2"), SERVED_TYPES)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("words", "other words"),
        ("words", "a=b"),
        ("words", "two\nlines \xe9"),
        ("words", ""),
        ("58=", "058="),
        ("58=", "554="),
        ("58=words", "11=y"),
        ("35=D", "35=8"),
        ("58=words|55=ABC", "55=ABC|58=words"),
        ("58=words|55=ABC", "95=5|96=55=AB"),
    ],
)
def test_learning_changes_nothing(old, new):
    practised = new_reader()
    for _ in range(200):
        practised.read(message(ORDER))
    changed = message(ORDER.replace(old, new))

    found, expected = practised.read(changed), new_reader().read(changed)

    assert found == expected
    assert list(found.fields) == list(expected.fields)


def test_only_a_layout_that_keeps_coming_is_learnt():
    layouts = Layouts()
    layouts.note(("1", "58"))
    assert layouts.fields_of("1=a\x0158=b\x01") is None

    for _ in range(200):
        layouts.note(("1", "58"))

    assert layouts.fields_of("1=a\x0158=b\x01") == {"1": "a", "58": "b"}
    assert layouts.fields_of("58=b\x011=a\x01") is None
