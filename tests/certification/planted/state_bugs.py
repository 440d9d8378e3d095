"""Bugs in keeping an order's state, after the FIX order state matrices."""

from decimal import Decimal

from tests.certification.planted.bench import bug
from tests.certification.planted.router import Router


@bug("unsolicited_cancel", "After an unsolicited cancel .* is open")
class IgnoresACancelByTradingServices(Router):
    def on_cancelled_unasked(self, order, report):
        if "trading services" not in report.get(58, ""):
            super().on_cancelled_unasked(order, report)


@bug(
    "unsolicited_cancel",
    "After an unsolicited cancel .* is open",
    also="""immediate_or_cancel fill_or_kill good_till_expiry limit_on_open protect_and_cancel
    self_trade_prevention self_trade_decrement seek_dark firm_up end_of_day moc_closing_call
    moc_in_imbalance_period freeze_period price_extension threshold_kill cancel_below_minimum""",
)
class IgnoresEveryCancelThatItDidNotAskFor(Router):
    def on_cancelled_unasked(self, order, report):
        if self.is_invitation(order, report):
            self.firm_up(order, report[26002])


@bug(
    "limit_order",
    "After the report that confirms its cancel, .* is open",
    also="partial_fills long_life",
)
class DropsTheConfirmationOfACancel(Router):
    on_cancel_confirmed = Router.nothing_changes


@bug(
    "order_rejected", r"After its rejection \(39=8\), .* is open", also="throttled_order post_only"
)
class IgnoresARejection(Router):
    on_rejected = Router.nothing_changes


@bug(
    "cancel_rejected",
    "After the rejection of its cancel .* is cancelled",
    also="long_life cancel_not_read",
)
class TakesACancelAsDoneOnceSent(Router):
    def do_cancel(self, intent):
        super().do_cancel(intent)
        order = self.orders[intent["order"]]
        if order.open and not self.refuses_to_cancel(order):
            order.end("cancelled")

    def on_fill(self, order, report):
        super().on_fill(order, report)
        order.ending = order.ending if order.filled < order.terms["quantity"] else ""


@bug(
    "cancel_rejected",
    "After the rejection of its cancel .* is rejected",
    also="cancel_too_late hopeless_cancel amendment_rejected terms_after_rejection",
)
class TakesACancelRejectForTheOrdersOwn(Router):
    def on_cancel_reject(self, order, reject):
        order.end("rejected")


@bug("long_life", "After a Pending Cancel .* is cancelled")
class TakesAPendingCancelAsDone(Router):
    on_pending = Router.on_cancel_confirmed


@bug("bust", "After a bust, whose volume does not return .* is open", also="bust_while_open")
class PutsBustedVolumeBackToWork(Router):
    def on_bust(self, order, report):
        super().on_bust(order, report)
        order.open += int(report[32])


@bug("bust", "After a bust.* with 1,000 filled", also="bust_while_open")
class IgnoresABust(Router):
    on_bust = Router.nothing_changes


@bug("correction", "After a correction")
class CountsACorrectionAsAFill(Router):
    on_correction = Router.on_fill


@bug("correction", r"Price\(44\) is 10.00, expected 9.98.* after a correction")
class CorrectsOnlyTheQuantity(Router):
    def on_correction(self, order, report):
        _, price = order.fills[report[19]]
        super().on_correction(order, report | {31: price})


@bug("status_request", "After the answer to a status request")
class CountsAStatusReportAsAFill(Router):
    def on_status(self, order, report):
        self.on_fill(order, report | {32: report[14], 31: report[6]})


@bug("full_fill", r"Price\(44\) is 10.04, expected 10.02.* average", also="market_order")
class TakesTheLastPriceForTheAverage(Router):
    def average_price(self, order):
        *_, (_, price) = order.fills.values()
        return price


@bug("midpoint_peg", r"Price\(44\) is 10.10, expected 10.03")
class BooksAPegsFillAtItsLimit(Router):
    def on_fill(self, order, report):
        at_limit = {31: Decimal(order.terms["price"])} if "peg" in order.terms else {}
        super().on_fill(order, report | at_limit)


@bug("self_trade_decrement", r"After a restatement \(150=D\) that lowers its quantity")
class IgnoresARestatement(Router):
    on_restated = Router.nothing_changes


@bug(
    "on_stop",
    "After its trigger, which is a restatement",
    also="protect_and_reprice self_trade_decrement threshold_reprice",
)
class TakesARestatementForACancel(Router):
    on_restated = Router.on_cancel_confirmed


@bug("amend_after_fill", "After a fill and an amendment")
class ForgetsItsFillsWhenAmended(Router):
    def on_amended(self, order, report):
        order.fills.clear()
        super().on_amended(order, report)


@bug("amendment_chain", "After an amendment to a larger quantity", also="amend_after_fill")
class KeepsTheOldQuantityWhenAmended(Router):
    def on_amended(self, order, report):
        order.client_id, order.terms = report[11], order.amended_terms


@bug("good_till_cancelled", "After a night, which a GTC order outlasts")
class PurgesGoodTillOrdersOvernight(Router):
    def on_phase(self, phase):
        super().on_phase(phase)
        for order in self.orders.values():
            if phase == "closed" and order.open:
                order.end("cancelled")


@bug("fill_while_away", "After a disconnect .* is cancelled")
class AssumesCancelOnDisconnect(Router):
    def on_disconnect(self):
        for order in self.orders.values():
            if order.open:
                order.end("cancelled")


@bug("market_wide_halt", "After a halt, which cancels no order")
class AssumesThatAHaltCancels(Router):
    def on_halt(self):
        super().on_halt()
        for order in self.orders.values():
            if order.open:
                order.end("cancelled")


@bug("terms_after_rejection", "rejection of an amendment to its quantity .* 1,500 open")
class TakesANewQuantityAsDoneOnceSent(Router):
    def do_amend(self, intent):
        super().do_amend(intent)
        order = self.orders[intent["order"]]
        order.open = order.amended_terms["quantity"] - order.filled


@bug("terms_after_rejection", r"price had been rejected .* Price\(44\) is 9.97, expected 9.95")
class KeepsThePriceOfARejectedAmendment(Router):
    def on_cancel_reject(self, order, reject):
        order.terms = order.amended_terms or order.terms


@bug("cancel_not_read", r"Reject \(35=3\) of its cancel, .* is rejected")
class TakesARejectOfACancelForTheOrders(Router):
    def on_session_reject(self, reject):
        _, body, _ = self.sent[int(reject[45])]
        self.by_client_id[body[11]].end("rejected")
