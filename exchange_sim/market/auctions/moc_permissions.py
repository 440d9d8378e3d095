"""What the MOC book takes in each period, read from the rulebook's table."""

from typing import Literal

from msgspec.structs import replace

from exchange_sim.market.book.book import Book
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.plain_ticket import in_full
from exchange_sim.market.model.prices import OPPOSITE, SIDE_NAMES, improve, reaches
from exchange_sim.market.model.rejections import RejectionError, RejectReason
from exchange_sim.market.model.rulebook import MocKind, Period, PeriodRules, Permission
from exchange_sim.market.model.ticket import Ticket

Action = Literal["enter", "amend", "cancel"]

_NAMES: dict[MocKind, str] = {"moc": "MOC", "loc": "LOC", "offset": "Closing Offset"}
_DONE: dict[Action, str] = {"enter": "entered", "amend": "amended", "cancel": "cancelled"}
_NOTHING = PeriodRules("C.2.55")


def kind_of(ticket: Ticket) -> MocKind:
    return "offset" if ticket.closing_offset else "moc" if ticket.price is None else "loc"


def period_of(book: Book) -> Period | None:
    """None once the symbol has closed."""
    phase = book.market_state.day.phase
    if book.listing.stage == "price_extension":
        return "extension"
    if phase in ("pre_open", "continuous"):
        return "before_imbalance"
    return "imbalance" if phase == "moc_imbalance" else "freeze" if phase == "moc_freeze" else None


def check_entry(book: Book, ticket: Ticket) -> None:
    if not book.listing.security.moc:
        text = (
            f"{book.symbol} is not MOC-eligible, so it takes no MOC or LOC orders (rule C.2.55(1))"
        )
        raise RejectionError(RejectReason.NOT_MOC_ELIGIBLE, text)
    permission, when, rule = _look_up(book, ticket, "enter")
    if permission == "against_imbalance":
        side = book.listing.imbalance_side
        if side != OPPOSITE[ticket.side]:
            imbalance = f"a {SIDE_NAMES[side]} imbalance" if side else "no imbalance"
            text = (
                f"{_NAMES[kind_of(ticket)]} orders must offset the imbalance {when}, "
                f"and {book.symbol} has {imbalance} ({rule})"
            )
            raise RejectionError(RejectReason.NOT_AGAINST_IMBALANCE, text)


def rest(book: Book, order: Order) -> None:
    if not order.stamp:  # an amendment does not change how the order was entered
        order.pegged = _look_up(book, order.ticket, "enter")[0] == "pegged"
        order.entered_in_extension = period_of(book) == "extension"
    book.rest(order, "moc")


def check_change(book: Book, order: Order, amended: Ticket | None) -> None:
    """Check an amendment, or with no ticket a cancel."""
    old = order.ticket
    action: Action = "cancel" if amended is None else "amend"
    permission, when, rule = _look_up(book, old, action)
    orders, done = f"{_NAMES[kind_of(old)]} orders", _DONE[action]
    if permission == "uncounted" and order.counted:
        text = f"{orders} that were counted in the imbalance cannot be {done} {when}"
    elif permission == "entered_in_extension" and not order.entered_in_extension:
        text = f"Only {orders} entered during the price extension can be {done} in it"
    elif permission == "more_aggressive" and not _only_more_aggressive(old, amended):
        text = f"{orders} can be amended {when} only in price, and only to a more aggressive one"
    else:
        if amended is not None and kind_of(amended) != kind_of(old):
            check_entry(book, amended)
        return
    raise RejectionError(RejectReason.MOC_LOCKED_IN, f"{text} ({rule})")


def _only_more_aggressive(old: Ticket, new: Ticket | None) -> bool:
    if new is None or new.price is None or old.price is None:
        return False
    otherwise = replace(
        in_full(new),
        price=old.price,
        client_id=old.client_id,
        echo=old.echo,
        unknown_tags=old.unknown_tags,
    )
    return otherwise == old and reaches(old.side, new.price, improve(old.side, old.price))


def _look_up(book: Book, ticket: Ticket, action: Action) -> tuple[Permission, str, str]:
    """The permission, the period in words, and the rule. Refuses what is not permitted at all."""
    period, times = period_of(book), book.rulebook.timetable
    if period is None:
        text = f"The MOC book closed at {times.closing} (rule C.2.55)"
        raise RejectionError(RejectReason.MOC_ENTRY_CLOSED, text)
    row, kind = book.rulebook.moc_entry.get(period, _NOTHING), kind_of(ticket)
    when = {
        "before_imbalance": "before {}",
        "imbalance": "after {}",
        "freeze": "in the freeze period",
        "extension": "in a price extension",
    }[period].format(times.moc_imbalance)
    permission: Permission = getattr(getattr(row, kind), action)
    if permission != "no":
        return permission, when, f"rule {row.rule}"
    text = f"{_NAMES[kind]} orders cannot be {_DONE[action]} {when} (rule {row.rule})"
    if action != "enter":
        raise RejectionError(RejectReason.MOC_LOCKED_IN, text)
    taken = " and ".join(name for k, name in _NAMES.items() if getattr(row, k).enter != "no")
    text += f"; rulebook {book.rulebook.name} takes {taken or 'no'} orders now"
    raise RejectionError(RejectReason.MOC_ENTRY_CLOSED, text)
