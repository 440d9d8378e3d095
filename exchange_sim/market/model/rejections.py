"""Why the market says no. The numbers are stable: clients see them in tag 6779."""

from enum import IntEnum
from typing import NamedTuple


class RejectReason(IntEnum):
    """Hundreds: terms, phase, closing facility, conditionals, requests, venue, operator."""

    UNKNOWN_SYMBOL = 101
    DUPLICATE_ID = 102
    BAD_QUANTITY = 103
    BAD_PRICE = 104
    OFF_TICK = 105
    NOT_BOARD_LOTS = 106
    BAD_VALUE = 107
    MISSING_INSTRUCTION = 108
    CONFLICTING_INSTRUCTIONS = 109
    UNSUPPORTED_INSTRUCTION = 110
    NOT_IN_RULEBOOK = 111
    BAD_EXPIRY = 112
    SPECIAL_TERMS = 113
    WRONG_SECURITY = 114

    MARKET_CLOSED = 201
    WRONG_PHASE = 202
    HALTED = 203
    WOULD_TRADE = 204
    NOT_AT_LAST_SALE = 205
    CROSS_OUTSIDE_QUOTE = 206

    NOT_MOC_ELIGIBLE = 301
    MOC_ENTRY_CLOSED = 302
    MOC_LOCKED_IN = 303
    NOT_AGAINST_IMBALANCE = 304
    PRICE_EXTENSION = 305

    NOT_LARGE = 401
    NO_SUCH_INVITATION = 402
    ALREADY_FIRMED_UP = 403
    FIRM_UP_IS_FIRM = 404
    TRADER_SUSPENDED = 405

    UNKNOWN_ORDER = 501
    TOO_LATE = 502
    STALE_ID = 503
    ALREADY_PENDING = 504
    NOT_AMENDABLE = 505
    BELOW_FILLED = 506

    OVER_LIMIT = 601
    THROTTLED = 602
    WRONG_ROLE = 603
    INJECTED = 604
    INTERNAL_ERROR = 605

    UNKNOWN_TRADE = 701
    WRONG_STATE = 702


class Rejection(NamedTuple):
    """A fault found before the market saw the request. The market still answers, in its turn."""

    reason: RejectReason
    text: str


class RejectionError(Exception):
    """A request that breaks a rule. It is raised before anything has changed."""

    def __init__(self, reason: RejectReason, text: str) -> None:
        super().__init__(text)
        self.reason = reason
        self.text = text

    @property
    def rejection(self) -> Rejection:
        return Rejection(self.reason, self.text)
