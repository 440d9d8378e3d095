"""What the conditional book takes: conditionals, and firm-ups that answer an invitation."""

from exchange_sim.market.book.book import Book
from exchange_sim.market.book.symbol_states import no_such_invitation
from exchange_sim.market.model.listing import Invitation
from exchange_sim.market.model.prices import BUY, format_price, tick_limit
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.ticket import FIRM_UPS, Ticket


def trader_of(ticket: Ticket) -> str:
    """An order with no trader id is scored under its session."""
    return ticket.trader or ticket.owner


def valued_at(book: Book, ticket: Ticket) -> int:
    """The limit, else the mid, else the last sale. A bid beyond the tick limit counts only up to
    it, or a far-fetched price would make any order large."""
    nbbo, last_sale = book.nbbo(), book.listing.last_sale
    if ticket.price is None or (ticket.conditional == "opt_in" and nbbo.mid):
        return nbbo.mid or last_sale
    if ticket.side == BUY:
        return min(ticket.price, tick_limit(BUY, nbbo.ask or last_sale))
    return ticket.price


def check(book: Book, ticket: Ticket, quantity: int) -> None:
    """`quantity` is what would be open."""
    rules = book.rulebook
    if ticket.conditional in FIRM_UPS:
        invitation_for(book, ticket)
    elif book.market_state.score(ticket.broker, trader_of(ticket)).suspended:
        text = f"Trader {trader_of(ticket)} is suspended from the conditional book"
        raise RejectionError(RejectReason.TRADER_SUSPENDED, text)
    price = valued_at(book, ticket)
    if not book.is_large(quantity, price):
        text = (
            f"{quantity} at {format_price(price)} is below the conditional book's minimum size: "
            f"over {rules.large_board_lots} board lots and ${rules.large_dollars:,}, "
            f"or over ${rules.large_dollars_any_size:,}"
        )
        raise RejectionError(RejectReason.NOT_LARGE, text)


def invitation_for(book: Book, ticket: Ticket) -> Invitation:
    open_round = book.listing.round
    invitation = open_round.invitations.get(ticket.invitation) if open_round else None
    if invitation is None or (invitation.owner, invitation.side) != (ticket.owner, ticket.side):
        raise no_such_invitation(book, ticket)
    if invitation.answered:
        text = f"Invitation {ticket.invitation} has already been firmed up"
        raise RejectionError(RejectReason.ALREADY_FIRMED_UP, text)
    return invitation
