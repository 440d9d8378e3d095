"""`decode` on logs as engines, loggers and people really write them."""

import gzip
import json
from random import Random
from xml.etree import ElementTree

import pytest
import typer
from typer.testing import CliRunner

from exchange_sim.cli.decode import decode
from exchange_sim.fix.explain import explain, explain_log
from exchange_sim.fix.logs import read_log
from tests.support.paths import STOCK


def message(body, version="FIX.4.2", route="49=A|56=B", number=1):
    """Framed here, by the standard's own arithmetic. `¦` is a SOH inside a value."""
    msg_type, _, rest = body.partition("|")
    body = f"{msg_type}|{route}|34={number}|52=20260302-15:00:00|{rest}{'|' * bool(rest)}"
    body = body.replace("|", "\x01").replace("¦", "\x01")
    start = f"8={version}\x019={len(body.encode())}\x01{body}"
    return f"{start}10={sum(start.encode()) % 256:03d}\x01"


def run(*arguments, stdin=None):
    app = typer.Typer()
    app.command()(decode)
    return CliRunner().invoke(app, list(map(str, arguments)), input=stdin)


def values(explained):
    return {field.tag: field.value for field in explained.fields}


ORDER = message("35=D|11=A1|55=ABC|54=1|38=100|40=2|44=10.00|58=two words, été")


@pytest.mark.parametrize(
    "separator",
    [*";^|,~ \t!#\u2401\u263a\xb7\n", "[SOH]", "<SOH>", "{SOH}", "^A", " | ", ", ", "\r\n", "\\x01",
     "\\u0001", "\\001", "#001", "%01", "&#x1;", "&#1;", "<0x01>", "SOH", "||"],
)  # fmt: skip
def test_the_separator_is_inferred_from_each_message(separator):
    other = ORDER.replace("\x01", separator)

    found = list(explain_log(f"10:00 {other}\n{ORDER}\n{other}{other}\n"))

    assert len(found) == 4
    for each in found:
        assert (values(each)[58], each.complete, each.mistakes) == ("two words, été", True, ())


@pytest.mark.parametrize("separator", ["\x01", "|", "[SOH]"])
@pytest.mark.parametrize(
    ("fields", "tag"),
    [
        ("58=FIX.4.2", 58),
        ("58=first line\nsecond line", 58),
        ("58=first\r\n\r\nthird", 58),
        ("58=a=b", 58),
        ("58=Garbled: 8=FIX.4.2¦9=5¦35=0¦10=161¦", 58),
        ("212=26|213=8=FIX.4.2¦9=5¦35=0¦10=161¦", 213),
        ("212=39|213=<RTRF>8=FIX.4.2¦9=5¦35=0¦10=161¦</RTRF>", 213),
    ],
)
def test_a_value_may_hold_anything(separator, fields, tag):
    log = message(f"35=5|{fields}|369=7") + "\n" + ORDER

    logout, order = explain_log(log.replace("\x01", separator))

    wanted = fields.split(f"{tag}=", 1)[1].replace("¦", separator)
    assert (values(logout)[tag], values(logout)[369], logout.mistakes) == (wanted, "7", ())
    assert order.name == "NewOrderSingle"


def test_the_same_when_the_body_length_has_been_spoilt():
    for fields in ("58=FIX.4.2", "58=a\nb", "212=26|213=8=FIX.4.2¦9=5¦35=0¦10=161¦"):
        [found] = explain_log(message(f"35=5|{fields}|369=7").replace("49=A", "49=REDACTED"))

        assert values(found)[369] == "7"
        assert [found.fields[at].tag for at, _ in found.mistakes] == [9, 10]


def test_a_line_that_a_mail_program_wrapped_is_joined():
    [found] = explain_log(f"{ORDER[:40]}\r\n{ORDER[40:70]}\r\n{ORDER[70:]}")

    assert (values(found)[11], found.mistakes) == ("A1", ())


def test_messages_that_cannot_be_read_are_counted_and_placed():
    lines = ["started", ORDER, ORDER.replace("\x01", ""), "tag 35 = D", ORDER[30:], ORDER]

    result = run(stdin="\n".join(lines))

    assert result.exit_code == 1
    assert result.stdout.count("ClOrdID") == 2
    assert "2 messages could not be read" in result.stderr
    assert "standard input, line 3; standard input, line 5" in result.stderr


def test_gzip_is_read_and_a_damaged_one_is_named(tmp_path):
    packed = gzip.compress(ORDER.encode() * 3)
    (tmp_path / "a.gz").write_bytes(packed)
    (tmp_path / "cut.gz").write_bytes(packed[:-12])

    assert run(tmp_path / "a.gz", "--one-line").stdout.count("ClOrdID=A1") == 3
    assert run("--one-line", stdin=packed).stdout.count("ClOrdID=A1") == 3
    cut = run(tmp_path / "cut.gz")
    assert cut.exit_code == 2 and "cut.gz: cannot be read" in cut.stderr


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
def test_every_stock_tag_has_a_name(version):
    path = STOCK / f"{version.replace('.', '')}.xml"
    if not path.exists():
        pytest.skip("QuickFIX's stock dictionaries are not beside this checkout")
    stock = {int(f.get("number")): f.get("name") for f in ElementTree.parse(path).find("fields")}

    named = {tag: explain(f"8={version}|{tag}=x|", "|")[1].name for tag in stock}

    assert {tag: name for tag, name in named.items() if name != stock[tag]}.keys() <= {33}


def test_fix_5_is_named():
    [found] = explain_log(message("35=CA|1128=9|1373=3|1057=Y", version="FIXT.1.1"))

    assert (found.name, found.mistakes) == ("OrderMassActionRequest", ())
    assert [(f.name, f.meaning) for f in found.fields[-4:-2]] == [
        ("ApplVerID", "FIX50_SP2"),
        ("MassActionType", "CANCEL_ORDERS"),
    ]


@pytest.mark.parametrize(
    ("field", "words"),
    [("54=Z", "not a value"), ("44=ten", "not a number"), ("60=today", "not a time"),
     ("432=20261301", "not a date"), ("7713=XX", "not a value"), ("1=", "must have a value")],
)  # fmt: skip
def test_a_wrong_value_is_flagged(field, words):
    output = run(stdin=message(f"35=D|{field}")).stdout

    assert output.count("(wrong:") == 1 and words in output


def test_a_wrong_length_or_checksum_is_flagged_with_the_right_one():
    output = run(stdin="8=FIX.4.2|9=6|35=0|10=000|\n8=FIX.4.2|9=5|35=0|10=161|").stdout

    assert output.count("(wrong:") == 2
    assert "the body has 5 bytes" in output and "add up to 162" in output


def test_filters_and_json():
    back = "49=B|56=A"
    log = "\n".join(
        [
            message("35=D|11=A1", number=1),
            message("35=8|11=A1|37=X", route=back),
            message("35=D|11=B1", number=2),
            message("35=G|11=A2|41=A1", number=3),
            message("35=D|11=A1", route="49=C|56=B"),
            message("35=F|11=A3|41=A2", number=4),
            message("35=3|45=4", route=back),
            message("35=3|45=2", route=back),
            message("35=8|37=X|39=4", route=back),
        ]
    )

    def lines(*options):
        printed = run("--json", *options, stdin=log).stdout.splitlines()
        return [json.loads(each)["line"] for each in printed]

    assert lines("--order", "A3") == lines("--order", "X") == [1, 2, 4, 6, 7, 9]
    assert lines("--type", "D", "--type", "OrderCancelRequest") == [1, 3, 5, 6]
    assert lines("--session", "C") == [5]
    assert run("--one-line", "--session", "C", stdin=log).stdout == (
        "20260302-15:00:00 C > B #1 NewOrderSingle ClOrdID=A1\n"
    )


def test_a_dialects_tags_and_values_are_named(tmp_path):
    (tmp_path / "ours.toml").write_text('[tags]\n7735 = 9735\n[values.7723]\nM = "2"\n')

    result = run(
        "--dialect", tmp_path / "ours.toml", "--one-line", stdin=message("35=D|9735=Y|7723=2")
    )

    assert result.stdout.endswith("NewOrderSingle LongLife=YES PegType=MIDPOINT\n")


def test_no_text_makes_it_fail():
    draw = Random(1)
    bits = [
        "8=FIX.4.2",
        "|",
        "\x01",
        "9=5",
        "35=0",
        "10=161",
        "212=9",
        "213=",
        "=",
        "\n",
        "58=",
        "x",
    ]
    for _ in range(3_000):
        text = "".join(draw.choices(bits, k=draw.randint(1, 25)))
        assert len(list(explain_log(text))) <= text.count("8=FIX")
        list(read_log(text.splitlines(keepends=True)))
