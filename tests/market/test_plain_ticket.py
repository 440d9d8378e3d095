"""A PlainTicket stands in for the Ticket with the same terms, everywhere."""

import pytest
from hypothesis import given
from msgspec.msgpack import decode
from msgspec.structs import asdict, replace

from exchange_sim.journal.format import pack
from exchange_sim.market.market import Market
from exchange_sim.market.model.commands import Amend, Enter
from exchange_sim.market.model.plain_ticket import PlainTicket, compact, in_full
from exchange_sim.market.model.prices import DOLLAR, SELL
from exchange_sim.market.model.ticket import Ticket
from tests.market.test_random_days import new_market, started
from tests.support.market_days import EVERY_RULEBOOK, examples, random_days
from tests.support.venues import venue_in_thread

FULL = Ticket("A", "1", 2, "ABC", SELL, 100, 10 * DOLLAR, short=True, trader="T", echo="1=X\x01")


@pytest.mark.parametrize("full", [FULL, Ticket("A", "1", 2, "ABC", SELL, 100)])
def test_it_reads_compares_and_is_stored_as_the_ticket(full):
    plain = compact(full)

    assert type(plain) is PlainTicket
    for name in (name for name in dir(Ticket) if not name.startswith("_")):
        assert getattr(plain, name) == getattr(full, name), name
    assert (plain == full, full == plain, plain == compact(full)) == (True, True, True)
    assert (plain != full, plain == replace(full, dark=True)) == (False, False)
    assert plain != compact(replace(full, quantity=200))
    assert (hash(plain), decode(pack(plain))) == (hash(full), decode(pack(full)))
    assert asdict(in_full(plain)) == asdict(full)


def test_any_instruction_keeps_a_ticket_whole():
    for name in set(Ticket.__struct_fields__) - set(PlainTicket.__struct_fields__):
        instructed = replace(FULL, **{name: "given"})

        assert compact(instructed) is instructed, name


@examples(20)
@given(random_days(rulebooks=EVERY_RULEBOOK))
def test_a_day_is_the_same_with_plain_tickets(day):
    def stored():
        outcomes = []
        player = started(new_market(day), lambda outcome: outcomes.append(decode(pack(outcome))))
        for step in day.steps:
            player.play(step)
        return outcomes

    def apply_compacted(market, command, *times, apply=Market.apply):
        if isinstance(command, Enter | Amend) and command.ticket:
            command = replace(command, ticket=compact(command.ticket))
        return apply(market, command, *times)

    expected = stored()

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Market, "apply", apply_compacted)
        assert stored() == expected


@pytest.mark.parametrize(
    ("options", "kind"), [({}, Ticket), ({"plain_tickets": True}, PlainTicket)]
)
def test_a_program_that_runs_a_venue_has_whole_tickets_unless_it_asks(tmp_path, options, kind):
    def ticket_of_a(venue):
        return venue.market.find("BROKER7", "a").ticket

    with venue_in_thread(options=options, data_dir=tmp_path) as venue:
        venue.log_on().order("a", 1, 100, "10.00")
        entered = venue.call(ticket_of_a)
    with venue_in_thread(options=options, data_dir=tmp_path) as venue:
        recovered = venue.call(ticket_of_a)

    assert (type(entered), type(recovered)) == (kind, kind)
    assert entered == recovered
