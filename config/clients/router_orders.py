"""The example router's orders: how their terms go into FIX, and what the reports say of them."""

from dataclasses import dataclass, field
from decimal import Decimal

SIDES = {"buy": "1", "sell": "2", "sell_short": "5", "cross": "8"}
JITNEY_BROKER = "002"  # the dealer for whom this one crosses

# Terms that go into a tag as they are, as a code, or as Y.
PLAIN = {
    "symbol": 55,
    "quantity": 38,
    "price": 44,
    "stop_price": 99,
    "display": 111,
    "min_quantity": 110,
    "min_interaction": 6793,
    "peg_offset": 211,
    "display_range": 26003,
    "self_trade_key": 7714,
    "invitation": 26002,
}
CODED = {
    "side": (54, SIDES),
    "duration": (59, {"gtc": "1", "open": "2", "ioc": "3", "fok": "4", "gtd": "6"}),
    "protection": (21, {"cancel": "5", "reprice": "6"}),
    "peg": (7723, {"midpoint": "M", "primary": "R", "market": "P", "improvement": "x"}),
    "seek_dark": (7731, {"better": "1", "up_to": "2"}),
    "self_trade": (7713, {"newest": "NM", "oldest": "OM", "decrement": "DM", "manage": "EM"}),
    "conditional": (
        7739,
        {"conditional": "00", "firm_up": "01", "firm_up_sweep": "02", "opt_in": "03"},
    ),
    "cross": (6773, {"internal": "I", "basis": "B", "vwap": "V", "extended": "S", "nav": "N"}),
    "contra_midpoint": (7723, {"only": "C", "sweep": "D"}),
    "provide_dark": (7731, {True: "4"}),
    "threshold_reprice": (7738, {True: "1"}),
    "jitney_buy": (6781, {True: JITNEY_BROKER}),
}
FLAGS = {
    "anonymous": 6761,
    "bypass": 6791,
    "long_life": 7735,
    "dark": 7726,
    "closing_offset": 26001,
    "cancel_below_minimum": 20221,
}


def order_tags(terms, fix_version):
    tags = {21: "1", 40: "4" if "stop_price" in terms else "2" if "price" in terms else "1"}
    tags |= {tag: str(terms[name]) for name, tag in PLAIN.items() if name in terms}
    tags |= {tag: "Y" for name, tag in FLAGS.items() if terms.get(name)}
    for name, (tag, codes) in CODED.items():
        if name in terms and terms[name] != "close":
            tags[tag] = codes[terms[name]]
    if terms.get("duration") == "close":  # each version has its own way to say MOC and LOC
        tags |= {40: "B" if "price" in terms else "5"} if fix_version == "FIX.4.2" else {59: "7"}
    if "peg" in terms:
        tags |= {40: "P", 7726: "Y"}
    if "expires" in terms:
        tags[432] = terms["expires"].replace("-", "")
    if terms.get("post_only"):
        tags[18] = "9" if terms["side"] == "buy" else "0"
    return tags


@dataclass
class Order:
    terms: dict
    client_id: str = ""  # the latest that the venue has accepted
    amendments: dict = field(default_factory=dict)  # the terms asked for, by ClOrdID
    fills: dict = field(default_factory=dict)  # quantity and price, by ExecID
    leaves: int | None = None  # as last reported
    rejected: bool = False

    @property
    def open(self):
        """Until the venue answers, all of it may be."""
        return self.terms["quantity"] if self.leaves is None else self.leaves

    @property
    def state(self):
        """What the `report` intent asks for."""
        ended = "filled" if self.filled >= self.terms["quantity"] else "cancelled"
        status = "rejected" if self.rejected else "open" if self.open else ended
        return {"status": status, "filled": self.filled, "open": self.open}

    @property
    def filled(self):
        return sum(quantity for quantity, _ in self.fills.values())

    @property
    def average_price(self):
        return sum(quantity * price for quantity, price in self.fills.values()) / self.filled

    def apply(self, report):
        """FIX 4.2 marks a bust, a correction or a status in tag 20, and FIX 4.4 in tag 150."""
        kind = {"1": "H", "2": "G", "3": "I"}.get(report.get(20), report[150])
        if kind in ("G", "H"):
            del self.fills[report[19]]
        if kind in ("1", "2", "F", "G"):
            self.fills[report[17]] = (int(report[32]), Decimal(report[31]))
        elif kind == "5":
            self.client_id = report[11]
            self.terms = self.amendments.pop(self.client_id)
        elif kind == "8" and report[39] == "8":
            self.reject()
        self.leaves = int(report[151])  # last, for the smart router's thread reads it first

    def reject(self):
        self.rejected, self.leaves = True, 0
