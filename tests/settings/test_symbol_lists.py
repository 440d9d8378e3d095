from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.symbols import read_symbols

HEADER = "symbol,prior_close,moc\n"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("lists") / "symbols.csv"

    def read(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return list(read_symbols(path, 10_000).values())

    return read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + "ABC,1.25,true\nDEF,0.125,false\nGHI,1234.50,\n", "utf-8"),
        ('Symbol,Prior Close,MOC\r\nABC,$1.25,Y\r\nDEF,$0.125,N\r\nGHI,"$1,234.50"', "utf-8-sig"),
        ("SYMBOL\tPRIOR_CLOSE\tMOC\nABC\t1.25\tTRUE\nDEF\t.125\tFALSE\nGHI\t1234.5\tno", "utf-16"),
        (
            "Liste des titres;;;\n;;;\nSociété;Symbole;Clôture précédente ($);MOC\n"
            "Été;ABC;1,25 $;oui\n;;;\nÀ;DEF;0,125\xa0$;non\nÇa;GHI;1\xa0234,50 $;FAUX\n",
            "cp1252",
        ),
        ("sep=;\nmoc;symbol;prior_close\nVRAI;ABC;1,250\n;DEF;0,125\n;GHI;1234,5\n", "utf-8"),
        (
            '"List, of symbols\n\n,symbol,prior_close,moc,note\n, ABC , 1.25 ,yes,"two\nlines"\n'
            ',"=""DEF""",0.125\n\n,GHI,"1234,50",0\n,Total,1235.875\n',
            "utf-8",
        ),
    ],
)
def test_lists_as_excel_saves_them(read, text, encoding):
    assert [(s.symbol, s.prior_close, s.moc) for s in read(text, encoding)] == [
        ("ABC", 125_000, True),
        ("DEF", 12_500, False),
        ("GHI", 123_450_000, False),
    ]


def test_symbols_stay_as_written(read):
    names = ["NA", "TRUE", "ABC.P", "ABC.WT.A", "NULL", "007", "1E5", "SYMBOL"]
    assert [s.symbol for s in read(HEADER + "".join(f"{n},1\n" for n in names))] == names


def test_bands(read):
    first, second = read("symbol;prior_close;PME percent;cpa_percent\nA;1;2,5 %;8\nB;1;;\n")
    assert (first.pme_percent, first.cpa_percent) == (Decimal("2.5"), 8)
    assert (second.pme_percent, second.cpa_percent) == (None, None)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "line 1: has no header row"),
        ("title\nsymbol,price\nABC,1\n", "line 2: the header has no prior_close column"),
        (HEADER, "line 1: has a header but no symbols"),
        ("symbol,prior_close,Symbol\nA,1,B\n", "line 1: the header has more than one symbol"),
        ("symbol,prior_close,pme_precent\nA,1,2\n", "line 1: the column 'pme_precent' looks like"),
        (HEADER + 'A,1\n\nB,"1,250"\n', "line 4: prior_close: '1,250' may mean 1.250 or 1250"),
        ("symbol;prior_close\nA;1,25\nB;1.250\n", "line 3: prior_close: '1.250' may mean"),
        (HEADER + "A,1,25,Y\n", "line 2: has more cells than the header"),
        ("symbol,prior_close,name\nA,1,25,\n", "line 2: has more cells than the header"),
        (HEADER + "A,1,maybe\n", "line 2: moc: 'maybe' must be yes or no"),
        (HEADER + "A,,Y\n", "line 2: prior_close: is required"),
        (HEADER + ",1,Y\n", "line 2: symbol: is required"),
        (HEADER + "A,0\n", "line 2: prior_close: must be a price above zero"),
        (HEADER + "A,-1\n", "line 2: prior_close: '-1' is not a positive number"),
        (HEADER + "A,1.23E+03\n", "line 2: prior_close: '1.23E+03' is not a positive number"),
        (HEADER + "A,0.123456\n", "line 2: prior_close: '0.123456' is not a price"),
        (HEADER + "=1+1,1\n", "line 2: symbol: '=1+1' must be"),
        (HEADER + "A,1\nTOTAL,1\n", "line 3: TOTAL may be a total or a symbol"),
        ('symbol,prior_close,name\nA,1,"open\nB,2,x\n', "line 2: a quote is misplaced"),
    ],
)
def test_a_mistake_names_file_line_and_cause(read, text, error):
    with pytest.raises(SettingsError) as raised:
        read(text)
    assert f"symbols.csv, {error}" in str(raised.value)


@settings(derandomize=True, deadline=None)
@given(
    dollars=st.integers(0, 99_998),
    cents=st.integers(1, 99),
    form=st.sampled_from(["{}", "${}", "{} $"]),
    marks=st.sampled_from([("", "."), (",", "."), ("", ","), (" ", ","), ("\u202f", ",")]),
)
def test_a_price_is_exact_in_either_language(read, dollars, cents, form, marks):
    text = f"{dollars:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02d}"
    (symbol,) = read(f"symbol;prior_close\nA;{form.format(text)}\n")
    assert symbol.prior_close == dollars * 100_000 + cents * 1_000


TMX_HEADER = ["Co_ID", "Exchange", "Name", "Root\nTicker", "Market Cap (C$)\n30-June-2026", "Close"]


def test_a_header_may_have_line_breaks_under_a_title(read):
    header = ",".join(f'"{cell}"' for cell in TMX_HEADER)

    [symbol] = read(
        f'Listed issuers\n"Total\nissuers",1\n{header}\nV-1,TSXV,A Ltd.,ABC,"1,000",0.30\n'
    )

    assert (symbol.symbol, symbol.prior_close) == ("ABC", 30_000)


@pytest.mark.parametrize(
    ("header", "cells"),
    [("Close", "2"), ("Last Price", "2"), ("Open,Close,Adj Close", "1,2,3"),
     ("Close,Previous Close", "1,2"), ("Price,Closing Price", "1,2")],
)  # fmt: skip
def test_the_best_price_column_is_read(read, header, cells):
    assert read(f"Ticker,{header}\nABC,{cells}\n")[0].prior_close == 200_000


@pytest.mark.parametrize(
    ("cell", "price"),
    [("0.0949999988079071", 9_500), ("0.30000000000000004", 30_000), ("23.450001", 2_345_000),
     ("1234.56005859375", 123_456_000), ("0.12345", 12_345)],
)  # fmt: skip
def test_float_noise_is_taken_off_a_close(read, cell, price):
    assert read(f"symbol,close\nABC,{cell}\n")[0].prior_close == price


def test_a_close_that_really_has_six_decimals_is_refused(read):
    with pytest.raises(SettingsError, match=r"line 2: prior_close: .*five decimals"):
        read("symbol,close\nABC,0.123456\n")


def test_board_lot_and_currency_are_used(read):
    symbols = read('Symbol,Close,Board Lot,Currency\nA,5,"1,000",US$\nB,5,100,CDN\nC.U,5,,usd\n')

    assert [(s.board_lot, s.currency) for s in symbols] == [(1_000, "USD"), *[(None, None)] * 2]
    for cells, words in (("many,CAD", "board_lot: 'many'"), ("100,EUR", "currency: 'EUR'")):
        with pytest.raises(SettingsError, match=words):
            read(f"Symbol,Close,Board Lot,Currency\nA,5,{cells}\n")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Золото", "cp1251"), ("Золото", "koi8-r"), ("Золото", "cp866"), ("金矿公司", "gbk"),
     ("金礦公司", "big5"), ("テスト", "shift_jis"), ("金鉱山", "euc_jp"), ("금광회사", "cp949")],
)  # fmt: skip
def test_another_code_page_is_refused_with_its_line(read, name, encoding):
    with pytest.raises(SettingsError, match=r"line 2: .*save it as UTF-8"):
        read(f"symbol,close,name\nABC,1,{name}\n", encoding)


def test_western_text_is_not_taken_for_another_code_page(read):
    names = "«\xa0Été\xa0» créée \u2013 cœur d\u2019Œuvre™ n° 1… AÇÃO Größe ½ §2 €£"

    assert len(read(f"symbol,close,name\nABC,1,{names}\n", "cp1252")) == 1


def save_workbook(path, sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        sheet["G4"].number_format = "0.0%"
    book.save(path)
    return path


def test_a_workbook_is_read_from_its_venture_sheet(tmp_path):
    venture = [
        ["Issuers listed on TSX Venture"],
        [],
        [*TMX_HEADER, "PME", "MOC"],
        ["V-1", "TSXV", "A Ltd.", "ABC", 1e7, 0.0949999988079071, 0.025, True],
        ["V-2", "TSXV", "B Ltd.", True, 2e7, 1.234],
    ]
    sheets = {"TSX Issuers": [TMX_HEADER, [1, 2, 3, "BIG", 5, 6]], "TSXV Issuers": venture}

    symbols = read_symbols(save_workbook(tmp_path / "issuers.xlsx", sheets), 100_000)

    assert {
        line: (s.symbol, s.prior_close, s.pme_percent, s.moc) for line, s in symbols.items()
    } == {
        4: ("ABC", 9_500, Decimal("2.5"), True),
        5: ("TRUE", 123_400, None, False),
    }


@pytest.mark.parametrize(
    ("sheets", "words"),
    [
        ({"A": [TMX_HEADER[:-1]]}, "the header has no prior_close column"),
        ({"A": [TMX_HEADER], "B": [TMX_HEADER]}, r"several sheets \(A, B\)"),
    ],
)
def test_a_workbook_that_cannot_be_used_says_why(tmp_path, sheets, words):
    path = save_workbook(tmp_path / "issuers.xlsx", sheets)
    with pytest.raises(SettingsError, match=words):
        read_symbols(path, 100_000)

    path.write_bytes(path.read_bytes()[:-40])
    with pytest.raises(SettingsError, match=r"issuers\.xlsx: is not an \.xlsx workbook"):
        read_symbols(path, 100_000)
