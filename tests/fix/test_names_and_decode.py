import pytest
import typer
from typer.testing import CliRunner

from exchange_sim.cli.decode import decode
from exchange_sim.fix import dictionary
from exchange_sim.fix.explain import MASK, explain, explain_log

ORDER = "8=FIX.4.2|9=50|35=D|11=A|54=1|7723=M|9999=x|10=123|"
LOGON = "8=FIX.4.4|9=50|35=A|553=me|554=hunter2|10=001|"


def run(*arguments, stdin=None):
    app = typer.Typer()
    app.command()(decode)
    return CliRunner().invoke(app, [str(argument) for argument in arguments], input=stdin)


def test_names_follow_the_version_and_either_is_understood():
    assert [dictionary.field_name(32, v) for v in dictionary.VERSIONS] == ["LastShares", "LastQty"]
    assert dictionary.tag_of("LastShares") == dictionary.tag_of("lastqty") == 32
    assert (dictionary.field_name(20), dictionary.tag_of("LongLife")) == ("ExecTransType", 7735)
    assert (dictionary.field_name(9999), dictionary.tag_of("Nothing")) == (None, None)
    assert dictionary.message_name("D") == "NewOrderSingle"
    assert dictionary.message_type("ExecutionReport") == "8"


def test_values_by_name():
    assert dictionary.value_name(150, "F") == "TRADE"
    assert dictionary.value_name(150, "2") == "FILL"
    assert dictionary.value_name(18, "6 G ?") == "POST_ONLY ALL_OR_NONE ?"
    assert dictionary.value_name(372, "E") == "NewOrderList"
    assert dictionary.value_name(7713, "XX") is None
    assert dictionary.value_of(54, "sell short") == "5"
    assert dictionary.value_of(7739, "firm-up") == "01"
    assert dictionary.value_of(9999, "buy") is None


def test_every_value_name_leads_back_to_its_value():
    for tag, field in dictionary.fields().items():
        assert {dictionary.value_of(tag, name): name for name in field.values.values()} == (
            field.values
        ), tag


def test_our_tags_are_told_apart_from_those_of_tmx():
    fields = dictionary.fields()
    ours = {tag for tag, field in fields.items() if field.origin == "ours"}
    assert ours == {6779, 26001, 26002, 26003, *range(26010, 26019)}
    assert (fields[55].origin, fields[7735].origin) == ("standard", "tmx")


@pytest.mark.parametrize("separator", ["\x01", "|", "^A", " | ", "\\x01", "\\u0001"])
def test_messages_are_found_among_other_text(separator):
    order, logon = (text.replace("|", separator) for text in (ORDER, LOGON))

    first, second, third = explain_log(f"started\n09:30 in: {order} then {logon}{order}\nended\n")

    assert [m.prefix for m in (first, second, third)] == ["09:30 in:", "then", ""]
    assert [m.name for m in (first, second)] == ["NewOrderSingle", "Logon"]
    assert first.fields == third.fields
    assert [(f.tag, f.name, f.value, f.meaning) for f in first.fields[3:]] == [
        (11, "ClOrdID", "A", None),
        (54, "Side", "1", "BUY"),
        (7723, "PegType", "M", "MIDPOINT"),
        (9999, None, "x", None),
        (10, "CheckSum", "123", None),
    ]


def test_a_message_that_is_cut_short_does_not_swallow_the_next():
    cut, whole = explain_log(f"8=FIX.4.2|9=5|35=0|112=ab\nnoise\n{ORDER}")
    assert (cut.complete, cut.fields[-1].value, whole.complete) == (False, "ab", True)


def test_a_separator_inside_a_value_stays_in_it():
    fields = explain("58=a|b|354=6|355=x|55=y|55=ABC|", "|")
    assert [field.value for field in fields] == ["a|b", "6", "x|55=y", "ABC"]


@pytest.mark.parametrize(
    "log",
    [
        LOGON,
        LOGON.replace("hunter2", "a|hunter2"),
        LOGON.replace("554=hunter2", "95=12|96=a|58=hunter2"),
        LOGON.removesuffix("|10=001|"),
        LOGON.removeprefix("8=FIX.4.4") + ORDER,
    ],
)
def test_passwords_are_masked(log):
    output = run(stdin=log).output
    assert "hunter2" not in output
    assert MASK in output


def test_decode_shows_users_text_as_text():
    result = run(stdin="[red]x " + ORDER.replace("11=A", "11=[bold]\x1b[2J:smile:"))
    assert result.exit_code == 0
    assert result.output.startswith("NewOrderSingle  [red]x\n")
    assert "[bold]\\x1b[2J:smile:" in result.output
    assert "54 Side 1 BUY" in " ".join(result.output.split())


def test_decode_reads_files_in_their_encodings(tmp_path):
    paths = [tmp_path / encoding for encoding in ("utf-8", "latin-1", "utf-16")]
    for path in paths:
        path.write_text(ORDER.replace("11=A", "11=été") + "\r\n", encoding=path.name)
    assert run(*paths).output.count("été") == 3


def test_decode_refuses_what_it_cannot_use(tmp_path):
    missing, empty = run(tmp_path / "absent"), run(stdin="nothing here")
    assert (missing.exit_code, empty.exit_code) == (2, 2)
    assert "absent: cannot be read" in missing.output
    assert "No FIX message found" in empty.output
