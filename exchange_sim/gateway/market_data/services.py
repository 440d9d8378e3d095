"""Plugs these services into the gateway."""

from functools import partial

from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.market_data.definitions import define
from exchange_sim.gateway.market_data.feed import Feed
from exchange_sim.gateway.market_data.status import Status
from exchange_sim.scheduler.scheduler import Scheduler


def serve_market_data(scheduler: Scheduler, inbound: Inbound) -> None:
    feed, status = Feed(scheduler.market), Status(scheduler)
    inbound.services |= {
        "V": feed.serve,
        "g": status.serve_phase,
        "e": status.serve_symbol,
        "c": partial(define, scheduler.market),
    }
    inbound.logout_listeners += (feed.end_all, status.end_all)
    scheduler.listeners += (feed.hear, status.hear)
