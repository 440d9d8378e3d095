"""Bugs in what a router sends, and when."""

import asyncio
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from tests.certification.planted.bench import FIRM_UP_WINDOW_MS, bug
from tests.certification.planted.engine import timestamp
from tests.certification.planted.router import Router, is_moc


class DropsATag(Router):
    def tags_of(self, terms):
        return {tag: value for tag, value in super().tags_of(terms).items() if tag != self.tag}


@bug("transact_time", r"TransactTime\(60\) is .* within two minutes")
class StampsATimeAYearOld(Router):
    def transact_time(self):
        return timestamp(datetime.now(UTC) - timedelta(days=365))


@bug("transact_time", r"TransactTime\(60\) is .* In UTC it is")
class StampsTorontoTime(Router):
    def transact_time(self):
        return timestamp(datetime.now(ZoneInfo("America/Toronto")))


@bug("required_tags", r"\(6750\) is required, and is missing from orders in moc_before_imbalance")
class LeavesTheAccountTypeOffAMoc(Router):
    def tags_of(self, terms):
        tags = super().tags_of(terms)
        return {tag: value for tag, value in tags.items() if tag != 6750 or not is_moc(terms)}


@bug(
    "order_rejected",
    r"ClOrdID\(11\) \S+ was used again",
    also="throttled_order post_only session_reject business_reject",
)
class ReusesTheIdOfARejectedOrder(Router):
    def new_client_id(self, order):
        old = self.orders.get(order.terms.get("of"))
        return old.client_id if old and old.ending == "rejected" else super().new_client_id(order)


@bug("throttled_order", "must pause before it tries again")
class HammersAThrottle(Router):
    def on_rejected(self, order, report):
        super().on_rejected(order, report)
        if report[103] == "3":
            self.enter(order.terms)


@bug("amend_after_fill", "OrderQty is the order's total")
class SendsTheOpenQuantityAsOrderQty(Router):
    def total_for(self, order, open_quantity):
        return open_quantity


@bug("amendment_chain", r"OrigClOrdID\(41\) is .* the latest ClOrdID", also="amend_after_fill")
class QuotesTheFirstIdOfAChain(Router):
    def on_amended(self, order, report):
        super().on_amended(order, report | {11: order.client_id})


@bug(
    "amendment_rejected",
    r"OrigClOrdID\(41\) is .* the latest ClOrdID",
    also="cancel_rejected terms_after_rejection",
)
class QuotesTheIdOfARejectedRequest(Router):
    def on_cancel_reject(self, order, reject):
        order.client_id = reject[11]


@bug("short_sale", r"short sale, Side\(54\)=5 is not set")
class SellsShortUnmarked(Router):
    def tags_of(self, terms):
        return super().tags_of(terms | ({"side": "sell"} if terms["side"] == "sell_short" else {}))


@bug("fill_or_kill", r"TimeInForce\(59\) is ioc, expected fok")
class SendsFillOrKillAsImmediateOrCancel(Router):
    def tags_of(self, terms):
        return super().tags_of(terms) | ({59: 3} if terms.get("duration") == "fok" else {})


@bug("iceberg", r"MaxFloor\(111\) is absent", also="random_display")
class ShowsAllOfAnIceberg(DropsATag):
    tag = 111


@bug("anonymous", r"anonymous \(6761\) is not set")
class NamesAnAnonymousBroker(DropsATag):
    tag = 6761


@bug("mixed_lot", r"OrderQty\(38\) is 200, expected 250")
class RoundsDownToBoardLots(Router):
    def tags_of(self, terms):
        return super().tags_of(terms) | {38: terms["quantity"] // 100 * 100}


@bug("nav_cross", r"Price\(44\) is 10.0123, expected 10.01234")
class KeepsOnlyFourDecimals(Router):
    def tags_of(self, terms):
        price = {44: f"{float(terms['price']):.4f}"} if "price" in terms else {}
        return super().tags_of(terms) | price


@bug("freeze_period", "a MOC order, in the freeze period")
class SendsAMocInTheFreeze(Router):
    def is_frozen_out(self, terms):
        return False


@bug("moc_locked_in", "a cancel of .* when a MOC order is locked in")
class CancelsALockedInMoc(Router):
    def refuses_to_cancel(self, order):
        return False


@bug("loc_against_imbalance", r"Side\(54\) is .* imbalance of", also="price_extension")
class JoinsTheImbalance(Router):
    def do_offset_imbalance(self, intent):
        self.imbalance = -self.imbalance
        super().do_offset_imbalance(intent)


@bug("extended_session", r"Price\(44\) is 10.00, .* broadcast a closing price")
class UsesYesterdaysClose(Router):
    def do_new(self, intent):
        self.close = "10.00"
        super().do_new(intent)


@bug("full_halt", "during a full halt")
class IgnoresAHalt(Router):
    on_halt = Router.nothing_changes


@bug("firm_up", "ms after the invitation, and the window is", also="firm_up_and_sweep")
class FirmsUpLate(Router):
    def firm_up(self, order, invitation):
        late_s = FIRM_UP_WINDOW_MS / 1_000 + 0.2
        asyncio.get_running_loop().call_later(late_s, super().firm_up, order, invitation)


@bug("firm_up", r"invitation id \(26002\) is absent", also="firm_up_and_sweep")
class FirmsUpWithoutTheInvitationsId(DropsATag):
    tag = 26002


@bug("firm_up", "a second firm-up. The cancel of a firm-up's remainder", also="firm_up_and_sweep")
class TakesTheCancelOfAFirmUpForAnInvitation(Router):
    def is_invitation(self, order, report):
        return 26002 in report
