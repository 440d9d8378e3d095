"""Orders, trades and traders' scores."""

from decimal import Decimal

from exchange_sim.control.describe.values import dollars, dollars_or_none, moment, time_of_day
from exchange_sim.control.shapes.orders import FullOrder, FullTrade, Instructions, TraderScore
from exchange_sim.market.model.events import Score, Trade
from exchange_sim.market.model.orders import Order
from exchange_sim.market.model.prices import SELL, SIDE_NAMES, format_average
from exchange_sim.market.model.priority_steps import EXPLANATIONS
from exchange_sim.market.model.ticket import Ticket


def side_name(ticket: Ticket) -> str:
    return "sell_short" if ticket.short and ticket.side == SELL else SIDE_NAMES[ticket.side]


def describe_order(order: Order) -> FullOrder:
    ticket = order.ticket
    average = Decimal(format_average(order.notional, order.filled)) if order.filled else None
    return FullOrder(
        order_id=order.id,
        client_id=ticket.client_id,
        session=ticket.owner,
        broker=ticket.broker,
        symbol=ticket.symbol,
        side=side_name(ticket),
        quantity=order.quantity,
        price=dollars_or_none(order.price),
        status=order.present_status,
        filled=order.filled,
        leaves=order.leaves,
        average_price=average,
        shown=order.shown,
        book=order.place,
        price_setter=order.price_setter,
        instructions=_instructions(ticket),
    )


def describe_trade(trade: Trade) -> FullTrade:
    return FullTrade(
        trade_id=trade.id,
        time=time_of_day(trade.time_us),
        symbol=trade.symbol,
        quantity=trade.quantity,
        price=dollars(trade.price),
        buy_order=trade.buy_order or None,
        sell_order=trade.sell_order or None,
        buy_exec_id=str(trade.buy_exec_id) if trade.buy_order else None,
        sell_exec_id=str(trade.sell_exec_id) if trade.sell_order else None,
        buy_broker=trade.buy_broker,
        sell_broker=trade.sell_broker,
        session=trade.session,
        on_tape=trade.on_tape,
        status=trade.status,
        step=trade.step,
        why=EXPLANATIONS[trade.step],
    )


def describe_score(score: Score) -> TraderScore:
    return TraderScore(
        broker=score.broker,
        trader=score.trader,
        invited=score.invited,
        firmed=score.firmed,
        suspended=score.suspended,
        score=round(100 * score.firmed / score.invited, 1) if score.invited else None,
        below_threshold=score.invited > 0 and 2 * score.firmed <= score.invited,
    )


def _instructions(ticket: Ticket) -> Instructions:
    return Instructions(
        duration=ticket.duration,
        expires=ticket.expires,
        stop_price=dollars_or_none(ticket.stop_price),
        display=ticket.display,
        min_quantity=ticket.min_quantity,
        min_interaction=ticket.min_interaction,
        protection=ticket.protection,
        post_only=ticket.post_only,
        anonymous=ticket.anonymous,
        jitney=ticket.jitney,
        bypass=ticket.bypass,
        long_life=ticket.long_life,
        dark=ticket.dark,
        peg=ticket.peg,
        peg_offset=dollars_or_none(ticket.peg_offset or None),
        seek_dark=ticket.seek_dark,
        self_trade=ticket.self_trade,
        self_trade_key=ticket.self_trade_key or None,
        conditional=ticket.conditional,
        invitation=ticket.invitation or None,
        closing_offset=ticket.closing_offset,
        cross=ticket.cross,
        short_exempt=ticket.short_exempt,
        trader=ticket.trader or None,
        expire_time=None if ticket.expires_us is None else moment(ticket.expires_us),
        special_terms=ticket.special_terms or None,
        threshold_reprice=ticket.threshold_reprice,
        contra_midpoint=ticket.contra_midpoint,
        provide_dark=ticket.provide_dark,
        cancel_below_minimum=ticket.cancel_below_minimum,
        jitney_buy=ticket.jitney_buy,
        jitney_sell=ticket.jitney_sell,
        display_range=ticket.display_range,
    )
