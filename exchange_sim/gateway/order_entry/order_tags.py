"""The order tags, and what their values mean to the market."""

from exchange_sim.market.model.prices import BUY, SELL, Side
from exchange_sim.market.model.ticket import (
    Conditional,
    Cross,
    Duration,
    Peg,
    Protection,
    SeekDark,
    SelfTrade,
)

SIDES: dict[str, Side] = {"1": BUY, "2": SELL, "5": SELL, "8": BUY, "9": BUY}
SHORT_SIDES = ("5", "9")
CROSS_SIDES = ("8", "9")

ORDER_TYPES = {"1": "market", "2": "limit", "4": "on-stop", "5": "MOC", "B": "LOC", "P": "pegged"}
DURATIONS: dict[str, Duration] = {
    "0": "day", "1": "gtc", "2": "open", "3": "ioc", "4": "fok", "6": "gtd", "7": "close",
}  # fmt: skip
PROTECTIONS: dict[str, Protection] = {
    "1": "directed", "2": "directed", "3": "directed", "5": "cancel", "6": "reprice",
}  # fmt: skip
PEGS: dict[str, Peg] = {"M": "midpoint", "R": "primary", "P": "market", "x": "improvement"}
SEEK_DARK: dict[str, SeekDark] = {"1": "better", "2": "up_to"}
SELF_TRADE: dict[str, SelfTrade] = {
    "NM": "newest", "OM": "oldest", "DM": "decrement", "EM": "manage",
}  # fmt: skip
CONDITIONALS: dict[str, Conditional] = {
    "00": "conditional", "01": "firm_up", "02": "firm_up_sweep", "03": "opt_in",
}  # fmt: skip
CROSSES: dict[str, Cross] = {
    "I": "internal", "B": "basis", "V": "vwap", "C": "contingent", "S": "extended",
}  # fmt: skip
YES_NO = {"Y": True, "N": False}

# ExecInst(18). The harmless ones tell a broker's desk what this venue does anyway.
POST_ONLY_BY_SIDE = {"9": BUY, "0": SELL}
POST_ONLY = "6"
STANDARD_PEGS = ("M", "R", "P")
HARMLESS_INSTRUCTIONS = ("1", "2", "5", "B", "E", "F")

# Echoed tags whose values are checked against their list.
LISTED = ("6750", "6763", "6767", "6768", "6771", "6772", "7729")

# Stock tags that could change how an order trades elsewhere. Reports say that here they do not.
WITHOUT_EFFECT = frozenset({"63", "64", "152", "168", "210", "388", "389"})
REGULAR_SETTLEMENT = ("63", "0")

STOCK_ECHOES = frozenset({"1", "18", "21", "40", "58", "59", "99", "110", "111", "211", "432"})
_TMX_ECHOES = (
    1724, 2883, 6750, 6751, 6754, 6755, 6757, 6761, 6763, *range(6767, 6774), 6783, 6791, 6792,
    6793, 7713, 7714, 7723, 7726, 7729, 7731, 7735, 7737, 7739, *range(8025, 8029), 26001, 26002,
)  # fmt: skip
# Everything that is read from an order, or repeated on its reports, besides 11, 55, 54, 38 and 44.
READ = STOCK_ECHOES | WITHOUT_EFFECT | {str(tag) for tag in _TMX_ECHOES}
