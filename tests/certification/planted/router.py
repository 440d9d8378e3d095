"""A correct router, written from the FIX reference and the intents' schema."""

from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count

from tests.certification.planted.engine import Engine, timestamp

AS_THEY_ARE = {
    "symbol": 55, "quantity": 38, "price": 44, "stop_price": 99, "display": 111,
    "min_quantity": 110, "min_interaction": 6793, "peg_offset": 211, "self_trade_key": 7714,
    "invitation": 26002, "display_range": 26003,
}  # fmt: skip
BY_VALUE = {
    "side": {"buy": {54: 1}, "sell": {54: 2}, "sell_short": {54: 5}, "cross": {54: 8}},
    "duration": {
        "gtc": {59: 1}, "open": {59: 2}, "ioc": {59: 3}, "fok": {59: 4}, "gtd": {59: 6},
        "close": {59: 7},
    },
    "protection": {"cancel": {21: 5}, "reprice": {21: 6}},
    "peg": {
        "midpoint": {7726: "Y", 7723: "M"}, "primary": {7726: "Y", 7723: "R"},
        "market": {7726: "Y", 7723: "P"}, "improvement": {7726: "Y", 7723: "x"},
    },
    "contra_midpoint": {"only": {7723: "C"}, "sweep": {7723: "D"}},
    "seek_dark": {"better": {7731: 1}},
    "self_trade": {"newest": {7713: "NM"}, "decrement": {7713: "DM"}},
    "conditional": {
        "conditional": {7739: "00"}, "firm_up": {7739: "01"}, "firm_up_sweep": {7739: "02"},
        "opt_in": {7739: "03"},
    },
    "cross": {"internal": {6773: "I"}, "extended": {6773: "S"}, "nav": {6773: "N"}},
}  # fmt: skip
SWITCHES = {
    "post_only": {18: 6}, "anonymous": {6761: "Y"}, "bypass": {6791: "Y"}, "long_life": {7735: "Y"},
    "dark": {7726: "Y"}, "closing_offset": {26001: "Y"}, "provide_dark": {7731: 4},
    "threshold_reprice": {7738: 1}, "cancel_below_minimum": {20221: "Y"}, "jitney_buy": {6781: 12},
}  # fmt: skip


@dataclass
class Order:
    """It keeps its own sums, and never reads CumQty, LeavesQty or AvgPx."""

    terms: dict
    open: int
    client_id: str = ""
    order_id: str = ""
    ending: str = ""  # cancelled or rejected
    fills: dict = field(default_factory=dict)
    amended_terms: dict = field(default_factory=dict)

    @property
    def filled(self):
        return sum(quantity for quantity, _ in self.fills.values())

    def end(self, ending):
        self.open, self.ending = 0, ending


class Router(Engine):
    def __init__(self, port):
        super().__init__(port)
        self.orders, self.by_client_id, self.exec_ids = {}, {}, set()
        self.numbers = count(1)
        self.phase, self.halted, self.held = None, False, []

    async def obey(self, instruction):
        intent = instruction["intent"]
        if intent["action"] != "logon":
            return getattr(self, f"do_{intent['action']}")(intent)
        if instruction["case"] not in ("logon", "heartbeat", "silent_venue"):
            self.heartbeat_s = 60  # a busy machine must not cost it the connection
        return await self.log_on(intent["sender_comp_id"], intent["target_comp_id"])

    def do_wait(self, intent):
        pass

    def do_logout(self, intent):
        self.log_out()

    def do_new(self, intent):
        terms = intent | ({"price": self.close} if intent.get("at_closing_price") else {})
        if self.halted and terms.get("hold_while_halted"):
            self.held.append(terms)
        elif not self.is_frozen_out(terms):
            self.enter(terms)

    def do_reenter(self, intent):
        old = self.orders[intent["of"]]
        remainder = {"quantity": old.terms["quantity"] - old.filled}
        self.enter(intent | remainder | {name: old.terms[name] for name in ("side", "symbol")})

    def do_unwind(self, intent):
        old = self.orders[intent["of"]]
        side = "sell" if old.terms["side"] == "buy" else "buy"
        position = {"side": side, "quantity": old.filled, "price": self.average_price(old)}
        self.enter(intent | position | {"symbol": old.terms["symbol"]})

    def do_offset_imbalance(self, intent):
        side = "sell" if self.imbalance > 0 else "buy"
        self.enter(intent | {"side": side, "quantity": abs(self.imbalance), "duration": "close"})

    def do_amend(self, intent):
        order = self.orders[intent["order"]]
        terms = order.terms | intent
        if "open_quantity" in intent:
            terms["quantity"] = self.total_for(order, intent["open_quantity"])
        order.amended_terms = terms
        self.request("G", order, self.naming(order) | self.tags_of(terms))

    def do_cancel(self, intent):
        order = self.orders[intent["order"]]
        if not self.refuses_to_cancel(order):
            self.request("F", order, self.naming(order) | self.outline(order))

    def do_status(self, intent):
        order = self.orders[intent["order"]]
        self.send("H", {11: order.client_id} | self.outline(order))

    def do_report(self, intent):
        order = self.orders[intent["order"]]
        status = "open" if order.open else order.ending or "filled"
        return {"status": status, "filled": order.filled, "open": order.open}

    # What goes into a request.

    def enter(self, terms):
        order = self.orders[terms["order"]] = Order(terms, open=terms["quantity"])
        order.client_id = self.request("D", order, self.tags_of(terms))

    def request(self, msg_type, order, tags):
        client_id = self.new_client_id(order)
        self.by_client_id[client_id] = order
        self.send(msg_type, {11: client_id, 60: self.transact_time()} | tags)
        return client_id

    def tags_of(self, terms):
        tags = {21: 1, 40: 4 if "stop_price" in terms else 2 if "price" in terms else 1, 6750: "CL"}
        for name, value in terms.items():
            if name in AS_THEY_ARE:
                tags[AS_THEY_ARE[name]] = value
            elif name == "expires":
                tags[432] = value.replace("-", "")
            else:
                tags |= BY_VALUE[name][value] if name in BY_VALUE else SWITCHES.get(name, {})
        return tags

    def naming(self, order):
        return {41: order.client_id}

    def outline(self, order):
        return {55: order.terms["symbol"]} | BY_VALUE["side"][order.terms["side"]]

    def new_client_id(self, order):
        return f"C{next(self.numbers)}"

    def transact_time(self):
        return timestamp()

    def total_for(self, order, open_quantity):
        return order.filled + open_quantity

    def average_price(self, order):
        return sum(size * price for size, price in order.fills.values()) / (order.filled or 1)

    def is_frozen_out(self, terms):
        return is_moc(terms) and self.phase == "moc_freeze"

    def refuses_to_cancel(self, order):
        return is_moc(order.terms) and self.phase in ("moc_imbalance", "moc_freeze")

    # What the venue sends.

    def on_message(self, message):
        order = self.by_client_id.get(message.get(11))
        match message[35]:
            case "8" if order and self.is_new(message):
                self.exec_ids.add(message[17])
                order.order_id = message[37]
                self.on_report(order, message)
            case "9" if order:
                self.on_cancel_reject(order, message)
            case "j":
                self.on_business_reject(message)
            case "h":
                self.on_phase(message[336])
            case "f":
                self.on_security_status(message)

    def is_new(self, report):
        return report[17] not in self.exec_ids

    def on_report(self, order, report):
        kind = {"1": "H", "2": "G", "3": "I"}.get(report.get(20), report[150])
        handlers = {
            "1": self.on_fill, "2": self.on_fill, "F": self.on_fill, "H": self.on_bust,
            "G": self.on_correction, "5": self.on_amended, "8": self.on_rejected,
            "D": self.on_restated, "6": self.on_pending, "I": self.on_status,
            "4": self.on_cancel_confirmed if 41 in report else self.on_cancelled_unasked,
        }  # fmt: skip
        if kind in handlers:
            handlers[kind](order, report)

    def on_fill(self, order, report):
        order.fills[report[17]] = (int(report[32]), Decimal(report[31]))
        order.open = max(order.open - int(report[32]), 0)

    def on_bust(self, order, report):
        del order.fills[report[19]]

    def on_correction(self, order, report):
        del order.fills[report[19]]
        order.fills[report[17]] = (int(report[32]), Decimal(report[31]))

    def on_amended(self, order, report):
        order.client_id, order.terms = report[11], order.amended_terms
        order.open = int(report[38]) - order.filled

    def on_restated(self, order, report):
        order.open = int(report[38]) - order.filled

    def on_rejected(self, order, report):
        order.end("rejected")

    def on_cancel_confirmed(self, order, report):
        order.end("cancelled")

    def on_cancelled_unasked(self, order, report):
        order.end("cancelled")
        if self.is_invitation(order, report):
            self.firm_up(order, report[26002])

    def is_invitation(self, order, report):
        return 26002 in report and order.terms.get("conditional") == "conditional"

    def firm_up(self, order, invitation):
        self.enter(order.terms | {"conditional": order.terms["answer"], "invitation": invitation})

    def on_session_reject(self, reject):
        _, body, _ = self.sent[int(reject[45])]
        if 41 not in body and 37 not in body:  # a cancel that is not read changes nothing
            self.by_client_id[body[11]].end("rejected")

    def on_business_reject(self, reject):
        Router.on_session_reject(self, reject)

    def on_phase(self, phase):
        self.phase = phase

    def on_security_status(self, status):
        match status[326]:
            case "2":
                self.on_halt()
            case "3":
                self.on_resumption()
            case "9" | "10" | "13":
                self.imbalance = int(status[330]) - int(status[331])
            case "18":
                self.close = status.get(31)

    def on_halt(self):
        self.halted = True

    def on_resumption(self):
        self.halted = False
        while self.held:
            self.enter(self.held.pop())

    def nothing_changes(self, *details):
        pass

    on_pending = on_status = on_cancel_reject = on_disconnect = nothing_changes


def is_moc(terms):
    return terms.get("duration") == "close" and "price" not in terms
