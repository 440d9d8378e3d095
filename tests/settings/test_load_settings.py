from datetime import time
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exchange_sim.market.model.prices import board_lot, tick_size
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.load import DEFAULT_FILE, load_settings
from exchange_sim.settings.models import VenueSettings
from exchange_sim.settings.rulebooks import rulebook_of

SYMBOL = '[[symbols]]\nsymbol = "ABC"\nprior_close = "10.00"\n'
SESSION = '[[sessions]]\ncomp_id = "B7"\nbroker = 7\n'


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8", **overrides):
        (tmp_path / "venue.toml").write_bytes(text.encode(encoding))
        return load_settings(tmp_path / "venue.toml", **overrides)

    return load


def refusal(load, text, **overrides):
    with pytest.raises(SettingsError) as raised:
        load(text, **overrides)
    return str(raised.value)


def test_the_default_venue_covers_every_band_and_kind_of_session():
    venue = load_settings(None)
    closes = [symbol.prior_close for symbol in venue.symbols]
    first = venue.symbols[0]

    assert (first.symbol, first.prior_close, first.moc) == ("ABC", 1_000_000, True)
    assert len(closes) == 17
    assert set(map(board_lot, closes)) == {100, 500, 1_000}
    assert set(map(tick_size, closes)) == {500, 1_000}
    assert all(close % tick_size(close) == 0 for close in closes)
    assert {s.role for s in venue.sessions} == {"orders", "drop_copy", "market_data"}
    assert len({(s.dialect, s.fix_version) for s in venue.sessions}) == 4
    assert (venue.clock.start, venue.clock.speed) == (time(10), 1)
    assert venue.flow is not None


def test_a_dump_validates_to_the_same_settings():
    venue = load_settings(None)
    assert VenueSettings.model_validate(venue.model_dump()) == venue
    assert VenueSettings.model_validate_json(venue.model_dump_json()) == venue


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("start", ["9:30", '"9:30"', "09:30", "09:30:00", "9:30:00 # à 9:30"])
def test_a_file_as_people_type_it(load, encoding, start):
    clean = load(f'rulebook = "2021"\n[clock]\nstart = "09:30:00"\n{SYMBOL}')
    typed = f"rulebook\xa0= 2021\n[clock]\nstart = {start}\n" + SYMBOL.replace('"10.00"', "10.0")
    assert load(typed.replace("\n", "\r\n"), encoding) == clean


@pytest.mark.parametrize(
    ("written", "price"),
    [("10", 1_000_000), ("0.07", 7_000), ("1.005", 100_500), ('"0.1"', 10_000)],
)
def test_a_price_is_exact(load, written, price):
    assert load(SYMBOL.replace('"10.00"', written)).symbols[0].prior_close == price


def test_text_that_looks_like_a_time_is_left_alone(load):
    venue = load(f"clock = {{start = 9:05}}\n{SESSION}password = 'a = 9:30 # b'\n")
    assert venue.clock.start == time(9, 5)
    assert venue.sessions[0].password.get_secret_value() == "a = 9:30 # b"


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("\nsead = 1", "line 2: sead: unknown key; the nearest valid one is seed"),
        ("[clok]\nspeed = 1", "line 1: clok: unknown key; the nearest valid one is clock"),
        (
            SESSION + '\n[[sessions]]\ncomp_id = "B8"\nbrokre = 8',
            "line 7: sessions[2].brokre: unknown key; the nearest valid one is broker",
        ),
        (
            "[tls]\ncert = 'a'",
            "line 2: tls.cert: unknown key; the nearest valid one is certificate",
        ),
        ("[rules]\nlonglife = 1", "line 2: rules.longlife: unknown key; the nearest valid one is"),
        (SESSION + '[[sessions]]\ncomp_id = "B8"', "line 4: sessions[2].broker: is required"),
        (SESSION + SESSION, "line 5: sessions[2].comp_id: B7 is listed twice"),
        (SESSION.replace("B7", "TSXV"), "line 2: sessions[1].comp_id: TSXV is the venue's own"),
        (SESSION.replace("B7", "B|7"), "line 2: sessions[1].comp_id: 'B|7' must be"),
        (SESSION.replace("= 7", "= 1000"), "line 3: sessions[1].broker: must be less than or"),
        (SESSION.replace("= 7", "= true"), "line 3: sessions[1].broker: must be a number"),
        (SYMBOL.replace("10.00", "100000"), "line 3: symbols[1].prior_close: is above limits"),
        (
            'symbols = [\n{symbol = "A", prior_close = 1},\n{symbol = "B", prior_close = 0},\n]',
            "line 3: symbols[2].prior_close: must be a price above zero",
        ),
        ("data_dir = '''a\nb'''\nclock.speed = -1", "line 3: clock.speed: must be greater than"),
        ("[clock]\nspeed = nan", "line 2: clock.speed: must be a finite number"),
        ("[clock]\nstart = 930", "line 2: clock.start: must be a time of day"),
        ("[clock]\nstart = 25:00", "line 2: clock.start: must be a time of day"),
        ("[clock]\ndate = '02/03/2026'", "line 2: clock.date: must be a date such as 2026-03-02"),
        ("[clock]\nholidays = [\n0]", "line 3: clock.holidays[1]: must be a date such as"),
        ("[clock]\ndate = 2026-03-02 09:00:00", "line 2: clock.date: must be a date such as"),
        ("fix_port = 8080", "line 1: fix_port: fix_port and http_port are both 8080"),
        ("\nrulebook = 2020", "line 2: rulebook: 2020 is neither a file nor one of 2011, 2019"),
        ("[timetable]\nclosing = 13:00", "line 2: timetable.closing: freeze_latest (15:57:00)"),
        ("[tls]\ncertificate = 'a'\nkey = 'b'", "line 2: tls.certificate: must be the path of"),
        ("seed = 1\ncomp_id = TSXV", "line 2: is not valid TOML: Invalid value; text needs"),
        ('data_dir = "C:\\data"', "line 1: is not valid TOML: Unescaped '\\' in a string; put"),
        ('"\\u001b[2J" = 1', "line 1: \\x1b[2J: unknown key"),
    ],
)
def test_a_mistake_names_file_line_and_key(load, text, error):
    assert f"venue.toml, {error}" in refusal(load, text)


def test_an_empty_file_is_not_taken_for_an_empty_venue(load):
    assert refusal(load, "").endswith("venue.toml: holds no settings")


@pytest.mark.parametrize(
    "line",
    ["password = 735519", "password = x735519", "pasword = '735519'", "password = 'é735519'"],
)
def test_no_error_repeats_a_secret(load, line):
    problem = refusal(load, SESSION + line).partition("venue.toml, ")[2]
    assert problem.startswith("line 4")
    assert "735519" not in problem


def test_settings_do_not_show_their_secrets(load):
    venue = load(f"api_token = 'hunter2'\n{SESSION}password = 'hunter2'")
    assert "hunter2" not in repr(venue) + venue.model_dump_json()


def test_overrides_win_unless_they_are_none(load):
    text = "seed = 5\nfix_port = 1234\nrulebook = 2011\n"
    venue = load(text, seed=None, fix_port=0, start="15:49", speed=0, rulebook="2019")
    assert (venue.seed, venue.fix_port, venue.rulebook) == (5, 0, "2019")
    assert (venue.clock.start, venue.clock.speed) == (time(15, 49), 0)


def test_a_bad_override_is_not_blamed_on_the_file(load):
    assert refusal(load, "[clock]\nstart = 9:30", start="noon").startswith("start: must be a time")


def test_paths_are_relative_to_the_file_and_overrides_to_the_caller(load, tmp_path):
    (tmp_path / "mine.toml").write_text("extends = 2021\n")
    (tmp_path / "more.csv").write_text("symbol,prior_close\nDEF,2\n")
    text = f"rulebook = 'mine.toml'\ndata_dir = 'data'\nsymbols_file = 'more.csv'\n{SYMBOL}"

    venue = load(text)

    assert (rulebook_of(venue).name, venue.data_dir) == ("mine", tmp_path / "data")
    assert [symbol.symbol for symbol in venue.symbols] == ["ABC", "DEF"]
    assert load(text, data_dir=Path("here")).data_dir == Path("here")


def test_a_mistake_in_the_symbols_file_is_blamed_on_it(load, tmp_path):
    (tmp_path / "more.csv").write_text("symbol,prior_close\nDEF,2\n\nABC,3\n")
    text = f"symbols_file = 'more.csv'\n{SYMBOL}"
    assert refusal(load, text).endswith("more.csv, line 4: symbol: ABC is listed twice")
    assert "more.csv: is over the limit of 9" in refusal(load, text + "[limits]\nfile_bytes = 9")


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    at=st.integers(0, 700),
    cut=st.integers(0, 12),
    insert=st.lists(st.sampled_from([*"[]{}\"'=#\\.,\n\x1b", '"""', "9:30", "1e999", "x"])),
)
def test_a_damaged_file_loads_or_gives_one_line(tmp_path_factory, at, cut, insert):
    text = DEFAULT_FILE.read_text().replace("symbols_file", "# ")
    path = tmp_path_factory.getbasetemp() / "damaged.toml"
    path.write_text(text[:at] + "".join(insert) + text[at + cut :])
    try:
        assert isinstance(load_settings(path), VenueSettings)
    except SettingsError as error:
        assert str(error).startswith(str(path))
        assert str(error).isprintable()


def test_a_quickfix_configuration_is_named_for_what_it_is(tmp_path):
    path = tmp_path / "client.cfg"
    path.write_text("[DEFAULT]\nConnectionType=initiator\n\n[SESSION]\nBeginString=FIX.4.2\n")

    with pytest.raises(SettingsError, match=r"QuickFIX client's .* --from .*client\.cfg"):
        load_settings(path)
