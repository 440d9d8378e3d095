"""A turn is so much work, however many messages that is."""

import time

from exchange_sim.gateway.session import stream
from exchange_sim.gateway.session.batch import TURN_S
from tests.support.echo import Echo, order, wait_until
from tests.support.venues import pick

STEPS_IN_A_TURN = 4
FEW_TURNS = 4 * STEPS_IN_A_TURN


class Slow(Echo):
    """Each of A's orders, and each step of the answer to its 35=H, is a fair part of a turn."""

    def __init__(self):
        super().__init__()
        self.steps = []
        self.on_first_step = lambda: None

    def on_message(self, session, fields, text):
        if fields["35"] == "H":
            session.work(self._step(session) for _ in range(40))
        else:
            self._step(session)
            super().on_message(session, fields, text)

    def _step(self, session):
        if not self.steps:
            self.on_first_step()
        self.steps.append(session.name)
        time.sleep(TURN_S / STEPS_IN_A_TURN)


def busy_venue(start):
    venue = start(application=Slow())
    busy, bystander = venue.logon("A"), venue.logon("B")
    venue.application.on_first_step = lambda: bystander.send("D", order("bystander"))
    return busy, bystander, venue.application.steps


def test_costly_orders_give_way_and_each_is_taken_once(start):
    busy, _, steps = busy_venue(start)

    busy.send_raw(b"".join(busy.build("D", order(number)) for number in range(80)))

    assert pick(busy.sync(), 11) == [(str(number),) for number in range(80)]
    assert steps.index("B") <= FEW_TURNS


def test_orders_that_waited_behind_a_gap_give_way_too(start):
    busy, _, steps = busy_venue(start)

    busy.next_out = 3
    busy.send_raw(b"".join(busy.build("D", order(number)) for number in range(40)))
    busy.send("0", number=2)

    assert len(busy.sync()) == 1 + 40
    assert steps.index("B") <= FEW_TURNS


def test_a_long_answer_gives_way_and_the_clients_next_message_waits(start):
    busy, _, steps = busy_venue(start)

    busy.send("H", "11=a|55=ABC|54=1")

    assert busy.sync() == []
    assert steps.count("A") == 40
    assert steps.index("B") <= FEW_TURNS


def test_a_long_answer_is_finished_for_a_client_that_has_gone(start):
    venue = start(application=Slow())
    client, steps = venue.logon(), venue.application.steps
    venue.application.on_first_step = venue.sessions["A"].disconnect

    client.send("H", "11=a|55=ABC|54=1")

    assert client.until_closed() == []
    assert wait_until(lambda: len(steps) == 40)


def test_a_flood_of_imbalances_is_sent_whole_but_stored_only_in_part(echo, monkeypatch):
    monkeypatch.setattr(stream, "_IMBALANCES_STORED", 3)
    client, session = echo.logon(), echo.sessions["A"]

    for _ in range(10):
        echo.call(session.send, "f", "325=Y\x0155=ABC\x01326=9\x01330=100\x01331=0\x01")
    echo.call(session.send, "f", "325=Y\x0155=ABC\x01326=2\x01")
    echo.call(session.send, "B", "148=kept\x01")

    assert len(client.sync()) == 12
    assert len(echo.call(echo.journal.messages, msg_type="f").messages) == 3 + 1
    client.send("2", "7=2|16=13")
    assert pick(client.sync(), 35, 34, 36) == [("4", "2", "13"), ("B", "13", None)]
