"""A firm-up round: the invitations that open it, and the trades that end it."""

from msgspec.structs import replace

from exchange_sim.market.book import execution, thresholds
from exchange_sim.market.book.book import Book
from exchange_sim.market.conditional.eligibility import invitation_for, trader_of
from exchange_sim.market.conditional.pro_rata import could_trade, share_out
from exchange_sim.market.continuous.matching import take
from exchange_sim.market.model.commands import EndRound
from exchange_sim.market.model.events import Invited
from exchange_sim.market.model.listing import Invitation, Listing, Round
from exchange_sim.market.model.orders import Order, by_time
from exchange_sim.market.model.prices import reaches


def invite(book: Book) -> None:
    """Open a round if opposite orders could trade at the midpoint."""
    state, mid = book.market_state, book.nbbo().mid
    if mid is None or not book.waiting.worth_trying(mid):
        return  # the usual case, and this follows every change to the book
    if thresholds.breached_by(book, mid):
        return
    able = could_trade(_at_the_midpoint(book, list(book.conditionals.values()), mid))
    invited = [order for order in able if order.place == "conditional"]
    if not invited:
        book.waiting.tried_in_vain(mid)
        return
    window_us = book.rulebook.firm_up_window_ms * 1_000
    book.listing.round = opened = Round(state.steady_us + window_us, {})
    state.timers[opened.due_us, book.symbol] = EndRound(book.symbol)
    for order in invited:
        ticket, invitation = order.ticket, f"I{order.id[1:]}"
        opened.invitations[invitation] = Invitation(ticket.owner, ticket.side, trader_of(ticket))
        score = state.score(ticket.broker, trader_of(ticket))
        state.set_score(replace(score, invited=score.invited + order.lots))
        execution.end(book, order, Invited(invitation, state.now_us + window_us))


def take_firm_up(book: Book, order: Order) -> None:
    """Keep a firm-up until the round ends, which it does at once if this was the last answer."""
    state, open_round = book.market_state, book.listing.round
    assert open_round is not None
    invitation = invitation_for(book, order.ticket)
    invitation.answered = True
    open_round.answers += 1
    score = state.score(order.ticket.broker, invitation.trader)
    state.set_score(replace(score, firmed=score.firmed + order.lots))
    book.rest(order, "firm_up")
    if open_round.answers == len(open_round.invitations):
        end_round(book)


def without_invitations(listing: Listing) -> Listing:
    """A listing as it is stored after its round's first outcome. To store the invitations again
    with each answer would make a large round's cost grow with its square."""
    assert listing.round is not None
    return replace(listing, round=Round(listing.round.due_us, {}))


def end_round(book: Book) -> None:
    listing = book.listing
    if listing.round is None:
        return
    del book.market_state.timers[listing.round.due_us, book.symbol]
    listing.round = None
    firm_ups = list(book.firm_ups.values())
    mid = book.nbbo().mid if book.continuous else None
    why = "not filled in the round"
    if mid is None:
        why = "there was no midpoint when the round ended"
    elif band := thresholds.breached_by(book, mid):
        why = f"the midpoint is beyond {band.explanation}"
    elif firm_ups:
        orders = _at_the_midpoint(book, firm_ups, mid)
        preference = book.rulebook.broker_preference
        for buy, sell, quantity, step in share_out(orders, book.board_lot, preference):
            resting, incoming = sorted((buy, sell), key=lambda o: (o.place == "firm_up", o.stamp))
            execution.trade(book, incoming, resting, quantity, mid, step, "continuous")
    for order in firm_ups:
        book.remove(order)
        if order.ticket.conditional == "firm_up_sweep":
            take(book, order, cap=None)
        if order.lots:
            execution.cancel(book, order, f"The rest of the firm-up is cancelled: {why}")


def _at_the_midpoint(book: Book, orders: list[Order], mid: int) -> list[Order]:
    """Those of these, and of the large dark orders that opted in, whose limits reach the mid."""
    large = [o for o in book.opted_in.values() if book.is_large(o.lots, mid)]
    reaching = (o for o in (*orders, *large) if reaches(o.ticket.side, o.limit, mid))
    return sorted(reaching, key=by_time)
