"""Plugs these services into the gateway."""

from functools import partial

from exchange_sim.fix.tags import MsgType
from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.market_data.definitions import define, list_securities
from exchange_sim.gateway.market_data.feed import Feed
from exchange_sim.gateway.market_data.status import Status
from exchange_sim.scheduler.scheduler import Scheduler


def serve_market_data(scheduler: Scheduler, inbound: Inbound) -> None:
    feed, status = Feed(scheduler.market), Status(scheduler)
    inbound.services |= {
        MsgType.MarketDataRequest: feed.serve,
        MsgType.TradingSessionStatusRequest: status.serve_phase,
        MsgType.SecurityStatusRequest: status.serve_symbol,
        MsgType.SecurityDefinitionRequest: partial(define, scheduler.market),
        MsgType.SecurityListRequest: partial(list_securities, scheduler.market),
    }
    inbound.logout_listeners += (feed.end_all, status.end_all)
    scheduler.listeners += (feed.hear, status.hear)
