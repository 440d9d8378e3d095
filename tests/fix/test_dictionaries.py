from xml.etree import ElementTree

import pytest

from exchange_sim.fix import dictionary
from exchange_sim.resources import dictionary_path
from tests.support.paths import ROOT, STOCK
from tests.support.validation import assert_valid
from tools import write_names
from tools.write_dictionaries import Dictionary

INBOUND = "012345ADGFHgecV"
ORDER = "11=A|55=ABC|54=1|38=100|40=2|60=20260302-15:00:00"
REPORT = "37=B1|17=1|55=ABC|54=1|151=0|14=100|6=10.00"

pytestmark = pytest.mark.parametrize("version", dictionary.VERSIONS)


def check(version, msg_type, body):
    header = f"8={version}|9=0|35={msg_type}|49=A|56=B|34=1|52=20260302-15:00:00"
    raw = "|".join(filter(None, [header, body, "10=000|"]))
    assert_valid(raw.replace("|", "\x01"), dictionary_path(version))


class Spec:
    """A dictionary with its components spelt out, and each tag keyed by the groups around it."""

    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.by_name = {field.get("name"): field for field in self.root.find("fields")}
        self.by_tag = {int(field.get("number")): field for field in self.root.find("fields")}
        self.blocks = {block.get("name"): block for block in self.root.find("components")}
        self.parts = {message.get("msgtype"): message for message in self.root.find("messages")}
        self.parts |= {part: self.root.find(part) for part in ("header", "trailer")}

    def places(self, parent, groups=(), needed=True):
        for item in parent:
            required = needed and item.get("required") == "Y"
            if item.tag == "component":
                yield from self.places(self.blocks[item.get("name")], groups, required)
            else:
                place = (*groups, int(self.by_name[item.get("name")].get("number")))
                yield place, required
                yield from self.places(item, place, required)

    def layout(self, part):
        return dict(self.places(self.parts[part]))

    def values(self, tag):
        return {value.get("enum") for value in self.by_tag[tag]}


@pytest.fixture
def ours(version):
    return Spec(dictionary_path(version))


@pytest.fixture
def stock(version):
    path = STOCK / f"{version.replace('.', '')}.xml"
    if not path.exists():
        pytest.skip("QuickFIX's stock dictionaries are not beside this checkout")
    return Spec(path)


def test_the_xml_is_current(version):
    assert dictionary_path(version).read_text() == Dictionary(version).xml(), "make dictionaries"


def test_the_named_tags_are_current(version):
    for path, text in write_names.modules().items():
        assert path.read_text() == text, "make dictionaries"


def test_what_quickfixj_checks_as_it_loads(ours):
    """Each of these is a ConfigError in its DataDictionary."""
    assert {"major", "minor"} <= ours.root.attrib.keys()
    for holder in [*ours.parts.values(), *ours.blocks.values(), *ours.root.iter("group")]:
        assert len(holder), f"No fields found: {holder.get('name')}"
        for item in holder:
            assert item.get("required") in ("Y", "N")
            assert item.get("name") in (ours.blocks if item.tag == "component" else ours.by_name)
    assert all(field.get("type") for field in ours.by_tag.values())
    assert ours.values(35) >= ours.parts.keys() - {"header", "trailer"}


def test_every_value_has_a_description_that_can_name_a_constant(ours):
    for tag, field in ours.by_tag.items():
        descriptions = [value.get("description", "") for value in field]
        assert all(each.isidentifier() for each in descriptions), tag
        assert len(set(descriptions)) == len(descriptions), tag


def test_the_layout_is_the_stock_one_with_tags_added_at_the_end(ours, stock):
    """An engine that builds messages from objects drops a field that is in another component."""

    def shape(parent):
        items = ((i.tag, i.get("name").replace("NoLines", "Lines"), shape(i)) for i in parent)
        return [item for item in items if item[1] != "CrossType"]  # see venue.toml

    assert ours.blocks.keys() == stock.blocks.keys()
    for name, block in stock.blocks.items():
        assert shape(ours.blocks[name]) == shape(block), name
    for code, part in stock.parts.items():
        assert shape(ours.parts[code])[: len(shape(part))] == shape(part), code


def test_whatever_the_released_dictionary_allowed_is_still_allowed(ours, version):
    released = Spec(ROOT / "tests" / "released" / "fix_specs" / dictionary_path(version).name)
    for part in released.parts:
        was, now = released.layout(part), ours.layout(part)
        assert was.keys() <= now.keys(), part
        assert not was or all(was[place] for place in now if now[place] and len(place) == 1), part
    for tag, field in released.by_tag.items():
        assert ours.by_tag[tag].get("name") == field.get("name")
        assert ours.by_tag[tag].get("type") in (field.get("type"), "STRING"), tag
        named = {(v.get("enum"), v.get("description")) for v in field if v.get("description")}
        assert named <= {(v.get("enum"), v.get("description")) for v in ours.by_tag[tag]}, tag
        assert ours.values(tag) >= released.values(tag), tag
        assert released.values(tag) or not ours.values(tag), tag


def test_no_message_has_a_tag_twice_and_no_two_tags_share_a_name(ours):
    assert len(ours.by_name) == len(ours.by_tag)
    for part in ours.parts.values():
        places = [place for place, _ in ours.places(part)]
        assert len(places) == len(set(places)), part.get("name")


def test_whatever_stock_fix_allows_a_client_to_send_is_allowed(ours, stock):
    assert ours.parts.keys() == stock.parts.keys()
    for part in [*INBOUND, "header", "trailer"]:
        theirs, mine = stock.layout(part), ours.layout(part)
        assert theirs.keys() <= mine.keys(), part
        for *_, tag in theirs:
            if ours.values(tag):  # else any value of the type will do
                assert ours.values(tag) >= stock.values(tag), tag
                assert stock.values(tag) or tag == 385, tag  # 4.2 lists these two in prose


def test_groups_keep_the_stock_order(ours, stock):
    for part in [*INBOUND, "8", "W", "X", "d"]:
        theirs, mine = stock.layout(part), ours.layout(part)
        for group in {place[:-1] for place in theirs.keys() & mine.keys()} - {()}:
            expected = [place for place in theirs if place[:-1] == group and place in mine]
            assert [place for place in mine if place[:-1] == group] == expected, (part, group)


def test_standard_tags_have_their_standard_names(ours, stock):
    for tag in ours.by_tag.keys() & stock.by_tag.keys() - {33}:  # see fix42.toml
        assert ours.by_tag[tag].get("name") == stock.by_tag[tag].get("name")


def test_required_tags(ours):
    required = {
        part: {place[-1] for place, needed in ours.layout(part).items() if needed}
        for part in "DGFH"
    }
    assert required == {
        "D": {11, 55, 54, 38, 40, 60},
        "G": {11, 55, 54, 40, 60},
        "F": {11},
        "H": set(),
    }


def message_tags(version):
    root = ElementTree.parse(dictionary_path(version)).getroot()
    blocks = {block.get("name"): block for block in root.iterfind("components/*")}
    numbers = {field.get("name"): int(field.get("number")) for field in root.iterfind("fields/*")}

    def within(parent):
        found = set()
        for item in parent.iterfind(".//*"):
            name = item.get("name")
            found |= within(blocks[name]) if item.tag == "component" else {numbers[name]}
        return found

    return {message.get("msgtype"): within(message) for message in root.iterfind("messages/*")}


def test_custom_tags_are_allowed_where_they_belong(version):
    tags = message_tags(version)
    on_orders = {1724, 2883, 6750, 6751, 6754, 6755, 6757, 6761, 6763, 6783, 6791, 6792, 6793}
    on_orders |= {7713, 7714, 7723, 7726, 7729, 7731, 7735, 7737, 7739, 26001, 26002}
    on_orders |= {*range(6767, 6775), *range(8025, 8029), *range(20201, 20213), 20221, 26003}
    on_orders |= {6759, 6781, 6782, 6794, 6797, 6798, 7738}
    assert all(on_orders <= tags[msg_type] for msg_type in "DGFH8")
    assert all(6779 in tags[msg_type] for msg_type in "89j")
    assert tags["8"] >= {7733, 6780, 126, 382, 375, 19, 378, 790, 110, 111, 211, 432, 99, 18, 21}
    assert tags["f"] >= {*range(26010, 26019), 330, 331, 31, 58, 60, 336}
    assert tags["h"] >= {58, 341, 60}


@pytest.mark.parametrize(
    ("msg_type", "body"),
    [
        ("A", "98=0|108=30|553=me|554=secret"),
        ("D", ORDER),
        ("D", f"{ORDER}|21=6|59=7|18=6 9|386=1|336=X"),
        ("D", ORDER.replace("40=2", "40=B").replace("54=1", "54=9")),
        ("D", f"{ORDER}|7729=Y|7713=XX|6793=many"),
        ("F", "11=B|41=A"),
        ("F", "11=B|37=B1|40=2|21=1|100=XTSX|44=10.00|59=0"),
        ("V", "262=1|263=2"),
        ("D", f"{ORDER}|63=11|7738=1|6781=5"),
        ("H", "37=B1"),
        ("9", "37=B1|11=B|41=A|39=0|434=1|102=99|6779=12"),
        ("f", "55=ABC|326=13|26010=10.00|58=none"),
        ("V", "262=1|263=1|264=0|267=2|269=0|269=1|146=2|55=ABC|207=XTSX|55=DEF"),
        ("X", "268=2|279=0|269=0|55=ABC|270=10.00|271=100|279=2|269=1|55=ABC|270=10.01"),
    ],
)
def test_quickfix_accepts(version, msg_type, body):
    check(version, msg_type, body)


def test_a_fill_is_valid_only_in_its_own_versions_form(version):
    forms = {"FIX.4.2": "20=0|150=2|39=2", "FIX.4.4": "150=F|39=2"}
    check(version, "8", f"{REPORT}|{forms.pop(version)}|382=1|375=001|378=99|103=99")
    with pytest.raises(AssertionError):
        check(version, "8", f"{REPORT}|{forms.popitem()[1]}")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (ORDER.replace("38=100|", ""), "RequiredTagMissing"),
        (ORDER.replace("54=1", "54=Z"), "IncorrectTagValue"),
        (f"{ORDER}|44=ten", "IncorrectDataFormat"),
        (f"{ORDER}|26010=1", "TagNotDefinedForMessage"),
        (f"{ORDER}|9999=1", "InvalidTagNumber"),
    ],
)
def test_quickfix_refuses(version, body, cause):
    with pytest.raises(AssertionError, match=cause):
        check(version, "D", body)
