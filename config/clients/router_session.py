"""The example router itself. QuickFIX runs the session; this keeps the orders and the rules."""

import itertools
import threading
import time
from collections import deque
from datetime import UTC, datetime

import quickfix
from router_dialect import Dialect
from router_orders import SIDES, Order, order_tags

RATE_WINDOW_S = 1.25  # a second, and a margin for messages that bunch up on the way


class Router(quickfix.Application):
    """`obey` runs on the caller's thread and the callbacks on QuickFIX's, hence the lock."""

    def __init__(self, settings, session_id, password=None):
        super().__init__()
        self.fix_version = session_id.getBeginString().getValue()
        self.settings, self.session_id, self.password = settings, session_id, password
        self.lock = threading.RLock()
        self.orders = {}  # by the instructions' name for each
        self.by_client_id = {}
        self.exec_ids = set()
        self.phase = None
        self.halted = set()
        self.held = []  # orders that wait for a halt to end
        self.imbalances = {}  # buys less sells, by symbol
        self.closing_prices = {}
        self.first_logon = True
        self.ids = (f"{time.time_ns() // 1_000_000:x}-{number}" for number in itertools.count(1))
        self.initiator = self.session = None
        self.new_orders = {}  # ClOrdIDs by MsgSeqNum, which is all that a Reject quotes
        self.dialect = Dialect()
        self.house_tags = {}  # on every order, such as the account type
        self.rate_limit = None  # messages a second
        self.sent_s = deque()
        self.listeners = []  # each gets every application message as pairs, and None at a logout

    def obey(self, intent):
        """Returns the answer, if the intent asks for one."""
        if intent["action"] == "logon":
            return self.log_on()  # not under the lock, for it waits on QuickFIX's thread
        with self.lock:
            return getattr(self, f"do_{intent['action']}")(intent)

    def log_on(self):
        """On a new initiator each time: that of quickfix-tls does not dial again after a Logout."""
        self.stop()
        store = quickfix.FileStoreFactory(self.settings)
        self.initiator = quickfix.SocketInitiator(self, store, self.settings)
        self.session = quickfix.Session.lookupSession(self.session_id)
        self.initiator.start()

    def stop(self):
        if self.initiator:
            self.initiator.stop(not self.session.isLoggedOn())
            self.initiator = self.session = None

    # One method for each other action that an instruction can name.

    def do_wait(self, intent):
        """QuickFIX answers test requests, resends and logouts by itself."""

    def do_logout(self, intent):
        self.session.logout()

    def do_new(self, intent):
        terms = dict(intent)
        if terms.get("at_closing_price"):
            terms["price"] = self.closing_prices[terms["symbol"]]
        if is_moc(terms) and self.phase == "moc_freeze":
            print("  refused: the freeze period takes no MOC orders")
        elif terms.get("hold_while_halted") and terms["symbol"] in self.halted:
            self.held.append(terms)
        else:
            self.enter(terms)

    def do_reenter(self, intent):
        old = self.orders[intent["of"]]
        rest = {"side": old.terms["side"], "quantity": old.terms["quantity"] - old.filled}
        self.enter(intent | rest | {"symbol": old.terms["symbol"]})

    def do_unwind(self, intent):
        old = self.orders[intent["of"]]
        side = "sell" if old.terms["side"] == "buy" else "buy"
        position = {"side": side, "quantity": old.filled, "price": old.average_price}
        self.enter(intent | position | {"symbol": old.terms["symbol"]})

    def do_offset_imbalance(self, intent):
        imbalance = self.imbalances[intent["symbol"]]
        side = "sell" if imbalance > 0 else "buy"
        self.enter(intent | {"side": side, "quantity": abs(imbalance), "duration": "close"})

    def do_amend(self, intent):
        order = self.orders[intent["order"]]
        terms = order.terms | {
            name: intent[name] for name in ("price", "quantity") if name in intent
        }
        if "open_quantity" in intent:
            terms["quantity"] = order.filled + intent["open_quantity"]
        client_id = self.new_client_id(order)
        order.amendments[client_id] = terms
        self.send("G", {11: client_id, 41: order.client_id, **order_tags(terms, self.fix_version)})

    def do_cancel(self, intent):
        order = self.orders[intent["order"]]
        if self.is_locked_in(order):
            print("  refused: a MOC order cannot be cancelled once the imbalance period begins")
        else:
            ids = {11: self.new_client_id(order), 41: order.client_id}
            self.send("F", ids | outline(order) | {38: order.terms["quantity"]})

    def do_status(self, intent):
        order = self.orders[intent["order"]]
        self.send("H", {11: order.client_id} | outline(order))

    def do_report(self, intent):
        return self.orders[intent["order"]].state

    def is_locked_in(self, order):
        return is_moc(order.terms) and self.phase in ("moc_imbalance", "moc_freeze")

    def enter(self, terms):
        order = self.orders[terms["order"]] = Order(terms)
        order.client_id = self.new_client_id(order)
        self.send("D", {11: order.client_id, **order_tags(terms, self.fix_version)})

    def new_client_id(self, order):
        client_id = next(self.ids)
        self.by_client_id[client_id] = order
        return client_id

    def send(self, msg_type, tags):
        """A list among the values is a repeating group, with a dictionary for each entry."""
        message = quickfix.Message()
        message.getHeader().setField(35, msg_type)
        self.keep_to_rate_limit()
        if msg_type in ("D", "F", "G"):
            tags = {60: datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]} | tags
        tags = dict(self.dialect.to_wire(tag, value) for tag, value in tags.items())
        for tag, value in (self.house_tags | tags if msg_type in ("D", "G") else tags).items():
            if isinstance(value, list):
                for entry in value:
                    message.addGroup(group_of(tag, entry))
            else:
                message.setField(tag, str(value))
        self.session.send(message)

    def keep_to_rate_limit(self):
        if self.rate_limit:
            if len(self.sent_s) >= self.rate_limit:
                time.sleep(max(self.sent_s.popleft() + RATE_WINDOW_S - time.monotonic(), 0))
            self.sent_s.append(time.monotonic())

    # What the venue sends.

    def on_report(self, report):
        order = self.by_client_id.get(report.get(11))
        if order is None or report[17] in self.exec_ids:
            return
        self.exec_ids.add(report[17])
        order.apply(report)
        if 26002 in report and order.terms.get("conditional") == "conditional":
            self.firm_up(order, report[26002])

    def firm_up(self, order, invitation):
        """Straight from the report: the window is half a second."""
        answer = order.terms.get("answer", "firm_up")
        self.enter(order.terms | {"conditional": answer, "invitation": invitation})

    def on_reject(self, reject):
        """A Reject or a Business Message Reject. A new order that gets one never existed."""
        if order := self.by_client_id.get(self.new_orders.get(reject.get(45))):
            order.reject()

    def on_security_status(self, status):
        symbol, state = status[55], status.get(326)
        if state == "2":
            self.halted.add(symbol)
        elif state == "3":
            self.halted.discard(symbol)
            held, self.held = self.held, []
            for terms in held:
                self.do_new(terms)
        elif state in ("9", "10", "13"):
            self.imbalances[symbol] = int(status[330]) - int(status[331])
        elif state == "18":
            self.closing_prices[symbol] = status.get(31)

    # QuickFIX's callbacks. An exception in one would end the process.

    def fromApp(self, message, session_id):
        pairs = self.pairs_of(message)
        fields = dict(pairs)
        with self.lock:
            if fields[35] == "8":
                self.on_report(fields)
            elif fields[35] == "j":
                self.on_reject(fields)
            elif fields[35] == "f":
                self.on_security_status(fields)
            elif fields[35] == "h":
                self.phase = fields[336]
        for listener in self.listeners:
            listener(pairs)

    def fromAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "3":
            with self.lock:
                self.on_reject(dict(self.pairs_of(message)))

    def toApp(self, message, session_id):
        if message.getHeader().getField(35) == "D":
            self.new_orders[message.getHeader().getField(34)] = message.getField(11)

    def toAdmin(self, message, session_id):
        if message.getHeader().getField(35) == "A":
            if self.first_logon:  # its store of sequence numbers is new each time it starts
                message.setField(141, "Y")
            if self.password:
                message.setField(554, self.password)

    def onLogon(self, session_id):
        self.first_logon = False

    def onLogout(self, session_id):
        self.session.logout()  # stay away until told to log on
        for listener in self.listeners:
            listener(None)

    def ignore(self, *arguments):
        pass

    onCreate = ignore

    def pairs_of(self, message):
        fields = (field.split("=", 1) for field in message.toString().split("\x01")[:-1])
        return [self.dialect.from_wire(int(tag), value) for tag, value in fields]


def group_of(count_tag, entry):
    group = quickfix.Group(count_tag, next(iter(entry)))
    for tag, value in entry.items():
        group.setField(tag, value)
    return group


def is_moc(terms):
    return terms.get("duration") == "close" and "price" not in terms


def outline(order):
    return {55: order.terms["symbol"], 54: SIDES[order.terms["side"]]}
