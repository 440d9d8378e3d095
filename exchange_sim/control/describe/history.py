"""An order's history: each event, and why it happened."""

from functools import partial

from exchange_sim.control.describe.values import dollars, dollars_or_none, time_of_day
from exchange_sim.control.shapes.orders import OrderEvent
from exchange_sim.market.model import events
from exchange_sim.market.model.priority_steps import EXPLANATIONS

# In these steps neither order had priority over others, so neither "took" one that did.
_STEPS_WITHOUT_A_QUEUE = ("odd_lot_dealer", "cross", "pro_rata", "pro_rata_broker")


def describe_order_event(event: events.Report | events.CancelRejected) -> OrderEvent:
    if isinstance(event, events.Report):
        return _report(event)
    return OrderEvent(
        time=time_of_day(event.time_us),
        order_id=event.order_id or None,
        event=f"{event.action}_refused",
        why=event.text,
        reason=event.reason.value,
        request_id=event.request_id,
    )


def _report(report: events.Report) -> OrderEvent:
    line = partial(
        OrderEvent,
        time=time_of_day(report.time_us),
        order_id=report.order_id or None,
        exec_id=str(report.exec_id),
        status=report.status,
        filled=report.filled,
        leaves=report.leaves,
    )
    price = dollars_or_none(report.price)
    match update := report.news:
        case events.Accepted():
            return line(event="accepted", why=update.text, quantity=report.quantity, price=price)
        case events.Rejected():
            return line(event="rejected", why=update.text, reason=update.reason.value)
        case events.Filled():
            return line(
                event="fill",
                why=_why_filled(update),
                trade_id=update.trade_id,
                quantity=update.quantity,
                price=dollars(update.price),
                contra_broker=update.contra_broker,
                active=update.active,
                step=update.step,
            )
        case events.Amended():
            why = "It keeps its time priority" if update.kept_priority else "It takes a new time"
            return line(event="amended", why=why, quantity=report.quantity, price=price)
        case events.Restated():
            return line(event=update.cause, why=update.text, price=price)
        case events.Invited():
            why = f"It could trade at the midpoint; firm up by {time_of_day(update.deadline_us)}"
            return line(event="invited", why=why, invitation=update.invitation)
        case events.Revised():
            revision = "busted" if update.busted else "corrected"
            return line(
                event=revision,
                why=f"Trading services {revision} trade {update.trade_id}",
                trade_id=update.trade_id,
                quantity=update.quantity,
                price=dollars(update.price),
            )
        case events.StatusGiven():
            return line(event="status", why="Its owner asked, or sent it again")
        case events.Pending():
            return line(event="held", why=update.text)
        case events.Cancelled():
            return line(event="cancelled", why=update.text)


def _why_filled(fill: events.Filled) -> str:
    if fill.active and fill.step not in _STEPS_WITHOUT_A_QUEUE:
        return f"Took an order that had this priority. {EXPLANATIONS[fill.step]}"
    return EXPLANATIONS[fill.step]
