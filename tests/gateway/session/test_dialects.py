"""Dialect files and `unknown_tags`, through a whole venue."""

from xml.etree import ElementTree

import pytest

from exchange_sim import resources
from exchange_sim.settings.dialect_file import load_dialect
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import load_settings
from tests.support.initiator import Initiator
from tests.support.venues import order_body, pick, venue_in_thread, write_config
from tests.support.wire import encode

SAMPLE = resources.CONFIG / "dialects" / "sample.toml"
REQUIRED = "6750=CL|6751=T1|"


def firm_dictionary(path):
    """Ours, but with 9735 for Long Life, a tag of its own on orders, and less on reports."""
    tree = ElementTree.parse(resources.dictionary_path("FIX.4.2"))
    root = tree.getroot()
    root.find("fields/field[@number='7735']").set("number", "9735")
    ElementTree.SubElement(root.find("fields"), "field", number="9001", name="Desk", type="INT")
    new_order, report = (root.find(f"messages/*[@msgtype='{each}']") for each in "D8")
    ElementTree.SubElement(new_order, "field", name="Desk", required="N")
    new_order.find("field[@name='Symbol']").set("required", "N")
    for name in ("ExchangeAdmin", "NoContraBrokers"):
        report.remove(report.find(f"*[@name='{name}']"))
    root.find("messages").remove(root.find("messages/*[@msgtype='h']"))
    tree.write(path)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dialects")
    firm_dictionary(folder / "firm.xml")
    (folder / "firm.toml").write_text('dictionary = "firm.xml"\n[tags]\n7735 = 9735\n')
    (folder / "swap.toml").write_text(
        '[tags]\n7735 = 7726\n7726 = 7735\n110 = 9110\n[values.54]\n1 = "B"\n2 = "S"\n'
        "[required]\nD = [9900]\n"
    )
    (folder / "stock.toml").write_text(
        'extends = "standard"\n[rejects.OFF_TICK]\ntext = "Bad tick"\n'
    )
    return folder


@pytest.fixture(scope="module")
def shared(folder):
    sessions = {
        "SAMPLE": {"dialect": str(SAMPLE)},
        "COPY": {"role": "drop_copy", "drop_copy": "all"},
        "SAMPLECOPY": {"role": "drop_copy", "drop_copy": "all", "dialect": str(SAMPLE)},
        "FIRM": {"dialect": str(folder / "firm.toml"), "broadcasts": True},
        "FIRMECHO": {"dialect": str(folder / "firm.toml"), "unknown_tags": "echo"},
        "SWAP": {"dialect": str(folder / "swap.toml")},
        "STOCK": {"dialect": str(folder / "stock.toml")},
        "IGNORE": {"unknown_tags": "ignore"},
        "ECHO": {"unknown_tags": "echo", "dialect": "standard"},
        "PLAIN": {},
    }
    common = {"broker": 7, "broadcasts": False, "reset_on_logon": True}
    listed = [common | {"comp_id": name} | keys for name, keys in sessions.items()]
    with venue_in_thread(sessions=listed) as venue:
        yield venue


@pytest.fixture
def venue(shared):
    yield shared
    for name in shared.call(lambda venue: list(venue.acceptor.sessions)):
        shared.call(lambda venue, name=name: venue.acceptor.sessions[name].disconnect())
    shared.api("POST", "/api/reset")


def ticket(venue, owner, client_id):
    return venue.call(lambda venue: venue.market.find(owner, client_id).ticket)


def test_tags_and_values_are_translated_both_ways_and_in_resends(venue):
    client, copy, sample_copy = map(venue.log_on, ["SAMPLE", "COPY", "SAMPLECOPY"])

    reports = client.order("long", 1, 100, "9.90", f"{REQUIRED}9735=Y|9999=mine")
    reports += client.order("peg", 1, 6000, "9.90", f"{REQUIRED}7726=Y|7723=2")
    client.send("2", "7=1|16=0")
    resent = [each for each in client.sync() if each["35"] == "8"]

    assert ticket(venue, "SAMPLE", "long").long_life
    assert ticket(venue, "SAMPLE", "peg").peg == "midpoint"
    tags = (150, 9735, 7735, 9999, 7723)
    theirs = [("0", "Y", None, "mine", None), ("0", None, None, None, "2")]
    assert pick(reports, *tags) == pick(resent, *tags) == pick(sample_copy.sync(), *tags) == theirs
    assert pick(copy.sync(), *tags) == [("0", None, "Y", None, None), ("0", None, None, None, "M")]


def test_an_unknown_tag_comes_back_on_fills_and_cancels(venue):
    client, other = venue.log_on("ECHO"), venue.log_on("PLAIN")
    client.send("D", order_body("a", 1, 200, "10.00") + "|9999=x|9999=y|39=2|9998=")
    client.sync()

    assert "9999" not in other.order("b", 2, 100, "10.00")[-1]
    fill = client.receive_raw()

    assert b"\x019999=x\x019999=y\x01" in fill
    assert (fill.count(b"\x0139="), fill.count(b"\x019998=")) == (1, 0)
    assert pick(client.cancel("c", "a"), 150, 9999) == [("4", "y")]


@pytest.mark.parametrize(("name", "echoed"), [("IGNORE", None), ("ECHO", "1")])
def test_unknown_tags_cover_the_logon_and_the_other_version(venue, name, echoed):
    client = venue.log_on(name, "9999=x|789=1")

    reports = client.order("a", 1, 100, "9.90", "9999=1|660=1")

    assert pick(reports, 150, 9999, 660) == [("0", echoed, echoed)]
    assert pick(client.order("b", 1, "many", "9.90", "9999=1"), 35, 371) == [("3", "38")]


def test_unknown_tags_are_rejected_by_default(venue):
    assert pick(venue.log_on("PLAIN").order("a", 1, 100, "9.90", "9999=1"), 35) == [("3",)]


@pytest.mark.parametrize(
    ("extra", "price", "number", "text"),
    [
        ("6750=CL", "9.90", "108", "This session's dialect requires TraderID(6751)"),
        (REQUIRED, "9.903", "1234", "Invalid price increment"),
        (f"{REQUIRED}7726=Y|7723=M", "9.90", "107", "PegType(7723) is M, but"),
        (f"{REQUIRED}9735=maybe", "9.90", "107", "(9735)"),
    ],
)
def test_rejections(venue, extra, price, number, text):
    (report,) = venue.log_on("SAMPLE").order("a", 1, 6000, price, extra)

    assert (report["150"], report["6779"]) == ("8", number)
    assert text in report["58"]


def test_a_tag_that_the_dialect_replaced_does_not_act(venue):
    reports = venue.log_on("SAMPLE").order("a", 1, 100, "9.90", f"{REQUIRED}7735=Y")

    assert pick(reports, 150, 7735, 9735) == [("0", None, None)]
    assert not ticket(venue, "SAMPLE", "a").long_life


def test_swapped_tags_stock_values_and_a_required_tag_of_the_firms(venue):
    client = venue.log_on("SWAP")

    reports = client.order("a", "B", 100, "9.90", "9900=x|7726=Y")

    assert pick(reports, 150, 54, 7726, 7735) == [("0", "B", "Y", None)]
    assert ticket(venue, "SWAP", "a").long_life
    assert pick(client.order("b", "B", 100, "9.90"), 58) == [
        ("This session's dialect requires tag 9900",)
    ]
    assert pick(client.order("c", "B", 100, "9.90", "9110=few"), 35, 371) == [("3", "9110")]
    assert pick(client.order("d", "B", 100, "9.90", "110=100"), 35, 371) == [("3", "110")]


def test_a_standard_dialect_gets_the_firms_text_and_no_tag_of_ours(venue):
    reports = venue.log_on("STOCK").order("a", 1, 100, "9.903")

    assert pick(reports, 150, 58, 6779) == [("8", "Bad tick", None)]


def test_the_firms_dictionary_validates_what_comes_in(venue):
    client = venue.log_on("FIRM")
    without_symbol = order_body("d", 1, 100, "9.90").replace("55=ABC|", "")

    assert pick(client.order("a", 1, 100, "9.90", "9001=5"), 150, 9001) == [("0", None)]
    assert pick(client.order("b", 1, 100, "9.90", "9001=x"), 35, 371) == [("3", "9001")]
    assert pick(client.order("c", 1, 100, "9.90", "7735=Y"), 35, 371) == [("3", "7735")]
    client.send("D", without_symbol)
    assert pick(client.sync(), 35, 371, 373) == [("3", "55", "1")]


def test_the_firms_dictionary_limits_the_echo_of_its_own_tags(venue):
    reports = venue.log_on("FIRMECHO").order("a", 1, 100, "9.90", "9001=5|9999=x")

    assert pick(reports, 150, 9001, 9999) == [("0", None, "x")]


def test_quickfix_with_the_firms_dictionary_accepts_all_that_it_is_sent(venue, folder):
    with Initiator(venue.fix_port, "FIRM", dictionary=folder / "firm.xml") as client:
        client.send("D", order_body("a", 1, 100, "10.00", "9735=Y"))
        client.wait_for(lambda: client.received)
        venue.log_on("PLAIN").order("b", 2, 100, "10.00")
        client.wait_for(lambda: len(client.received) == 2 or client.rejects)

        assert client.rejects == []
        assert pick(client.received, 150, 9735, 6780, 375) == [
            ("0", "Y", None, None),
            ("2", "Y", None, None),
        ]


def test_a_fault_is_aimed_in_our_terms(venue):
    client = venue.log_on("SAMPLE")
    venue.api("POST", "/api/sessions/SAMPLE/faults", {"kind": "drop", "match": {"LongLife": "Y"}})

    assert len(client.order("a", 1, 100, "9.90", REQUIRED)) == 1
    assert client.order("b", 1, 100, "9.90", f"{REQUIRED}9735=Y") == []


@pytest.mark.parametrize(
    ("text", "line", "error"),
    [
        ('extend = "tsx"', 1, "the nearest valid one is extends"),
        ('extends = "tmx"', 1, "must be 'tsx' or 'standard'"),
        ('unknown_tags = "drop"', 1, "'reject', 'ignore' or 'echo'"),
        ('\ndictionary = "none.xml"', 2, "none.xml does not exist"),
        ('dictionary = "d.toml"', 1, "is not valid XML"),
        ("[tags\n", 1, "is not valid TOML"),
        ("[tags]\n7735 = 9735\n9001 = 7726", 3, "ours goes before theirs"),
        ("[tags]\nLongLife = 9735", 2, "is not a tag"),
        ('[tags]\n7735 = "x"', 2, "must be a tag number"),
        ("[tags]\n7735 = 0", 2, "must be a tag number"),
        ("[tags]\n7735 = 9735\n7726 = 9735", 3, "9735 already stands for 7735"),
        ("[tags]\n7735 = 7726", 2, "7726 is the venue's Undisplayed"),
        ("[tags]\n34 = 9034", 2, "session protocol"),
        ('[values.7723]\nM = "2"\nQ = "3"', 3, "is not a value of PegType"),
        ('[values.7723]\nM = "2"\nR = 2', 3, "2 already stands for M"),
        ('[values.7723]\nM = ""', 2, "not empty"),
        ("[required]\nD = [6750]\nZZ = [1]", 3, "must be D, F or G"),
        ("\n[rejects.OFF_TIK]\ncode = 1", 2, "the nearest valid one is OFF_TICK"),
        ("[rejects.OFF_TICK]\ncod = 1", 2, "the nearest valid one is code"),
        ('[rejects.OFF_TICK]\ntext = "a\\u000139=0"', 2, "one line"),
    ],
)
def test_a_mistake_is_told_with_its_line(tmp_path, text, line, error):
    (tmp_path / "d.toml").write_text(text)

    with pytest.raises(SettingsError) as raised:
        load_dialect(tmp_path / "d.toml")

    assert f"d.toml, line {line}: " in str(raised.value)
    assert error in str(raised.value)


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ({"dialect": "bad.toml"}, "bad.toml, line 2: tags.7735: must be a tag number"),
        ({"dialect": "tmx"}, "must be 'tsx', 'standard' or the path of a dialect file"),
        ({"dialect": "firm.toml", "fix_version": "FIX.4.4"}, "but the session is FIX.4.4"),
    ],
)
def test_a_dialect_is_found_beside_the_configuration_and_checked_at_startup(folder, keys, error):
    (folder / "bad.toml").write_text("[tags]\n7735 = true\n")

    with pytest.raises(SettingsError, match=error):
        load_settings(write_config(folder, sessions=[{"comp_id": "A", "broker": 1} | keys]))


def test_a_whole_message_is_translated_either_way():
    sample = load_dialect(SAMPLE)
    ours = encode("FIX.4.2", "35=8|7735=Y|7723=M|6779=105|").decode()
    theirs = encode("FIX.4.2", "35=8|9735=Y|7723=2|6779=1234|").decode()

    assert (sample.text_to_theirs(ours), sample.text_to_ours(theirs)) == (theirs, ours)
