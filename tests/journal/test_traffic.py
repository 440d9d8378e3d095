import pytest

from exchange_sim.journal.store import Journal
from exchange_sim.journal.traffic import SequenceNumbers
from tests.support.wire import encode


def message(msg_type, text):
    return encode("FIX.4.2", f"35={msg_type}|58={text}|")


@pytest.fixture
def journal():
    """1,200 orders on A, each with its report, in one batch; then 1,200 batches on B."""
    journal = Journal(None)
    raws = [message(msg_type, f"a{n}") for n in range(1, 1201) for msg_type in "D8"]
    journal.add_traffic("A", 5, b"io" * 1200, raws, SequenceNumbers(0, 1201, 1201))
    for n in range(1, 1201):
        journal.add_traffic("B", 6, b"o", [message("8", f"b{n}")], SequenceNumbers(0, 1, n + 1))
    journal.commit()
    yield journal
    journal.close()


def pages(journal, **filters):
    cursor, found = None, []
    while True:
        messages, cursor = journal.messages(before=cursor, **filters)
        found.append(messages)
        if cursor is None:
            return found


def test_sent_messages_by_number(journal):
    assert list(journal.sent("A", 0, 250)) == [(n, message("8", f"a{n}")) for n in range(250, 1201)]
    assert list(journal.sent("B", 0, 1200)) == [(1200, message("8", "b1200"))]


def test_a_reset_hides_old_messages_from_a_resend_but_not_from_the_log(journal):
    journal.add_traffic("A", 7, b"o", [message("A", "new")], SequenceNumbers(1, 2, 2))

    assert journal.sequence_numbers("A") == (1, 2, 2)
    assert journal.sequence_numbers("C") == (0, 1, 1)
    assert list(journal.sent("A", 1, 1)) == [(1, message("A", "new"))]
    assert sum(map(len, pages(journal, session="A"))) == 2401


def test_paging_back_visits_each_message_once(journal):
    found = [each for page in pages(journal, limit=77) for each in page]

    assert [each.id for each in found] == list(range(3600, 0, -1))
    assert found[-1] == (1, "A", "in", 5, message("D", "a1"))


def test_following_the_log_forward(journal):
    cursor, ids = 0, []
    while (page := journal.messages(after=cursor, msg_type="D", limit=500)).cursor != cursor:
        cursor = page.cursor
        ids += [each.id for each in page.messages]
    journal.add_traffic("A", 7, b"i", [message("D", "new")], SequenceNumbers(0, 1202, 1201))

    assert ids == list(range(1, 2400, 2))
    assert [each.raw for each in journal.messages(after=cursor).messages] == [message("D", "new")]


def test_a_rare_match_takes_several_bounded_pages(journal):
    found = pages(journal, contains="58=a7\x01", msg_type="8")

    assert [[each.raw for each in page] for page in found] == [[], [], [message("8", "a7")]]


@pytest.mark.parametrize(
    "filters",
    [{"contains": "%"}, {"session": "' OR 1=1"}, {"before": -(10**30)}, {"after": 10**30}],
)
def test_odd_queries_find_nothing(journal, filters):
    assert journal.messages(**filters).messages == []
