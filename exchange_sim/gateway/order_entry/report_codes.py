"""The FIX codes for the market's statuses, restatements and reasons for a rejection."""

from typing import NamedTuple

from exchange_sim.fix.values import CxlRejReason, ExecRestatementReason, OrdRejReason, OrdStatus
from exchange_sim.gateway.dialect import Dialect
from exchange_sim.market.model.orders import Status
from exchange_sim.market.model.rejections import RejectReason


class Code(NamedTuple):
    """A value, and what stands in for it where FIX 4.2 lacks it."""

    value: str
    in_fix42: str | None = None

    def of(self, dialect: Dialect) -> str:
        return (self.in_fix42 if dialect.fix42 else None) or self.value


STATUS: dict[Status, str] = {
    "new": OrdStatus.NEW,
    "partly_filled": OrdStatus.PARTIALLY_FILLED,
    "filled": OrdStatus.FILLED,
    "cancelled": OrdStatus.CANCELED,
    "pending_cancel": OrdStatus.PENDING_CANCEL,
    "rejected": OrdStatus.REJECTED,
    "pending_amend": OrdStatus.PENDING_REPLACE,
}
RESTATEMENTS = {
    "repriced": Code(ExecRestatementReason.REPRICED),
    "triggered": Code(ExecRestatementReason.EXCHANGE_OPTION, ExecRestatementReason.BROKER_OPTION),
    "reduced": Code(ExecRestatementReason.QUANTITY_REDUCED),
}

_UNSUPPORTED = Code(OrdRejReason.UNSUPPORTED_CHARACTERISTIC, OrdRejReason.EXCHANGE_OPTION)
_WRONG_QUANTITY = Code(OrdRejReason.INCORRECT_QUANTITY, OrdRejReason.EXCHANGE_OPTION)
_ORD_REJ_REASONS = {
    RejectReason.UNKNOWN_SYMBOL: Code(OrdRejReason.UNKNOWN_SYMBOL),
    RejectReason.WRONG_SECURITY: Code(OrdRejReason.UNKNOWN_SYMBOL),
    RejectReason.MARKET_CLOSED: Code(OrdRejReason.EXCHANGE_CLOSED),
    RejectReason.HALTED: Code(OrdRejReason.EXCHANGE_CLOSED),
    RejectReason.WRONG_PHASE: Code(OrdRejReason.EXCHANGE_CLOSED),
    RejectReason.OVER_LIMIT: Code(OrdRejReason.ORDER_EXCEEDS_LIMIT),
    RejectReason.THROTTLED: Code(OrdRejReason.ORDER_EXCEEDS_LIMIT),
    RejectReason.MOC_ENTRY_CLOSED: Code(OrdRejReason.TOO_LATE_TO_ENTER),
    RejectReason.UNKNOWN_ORDER: Code(OrdRejReason.UNKNOWN_ORDER),
    RejectReason.DUPLICATE_ID: Code(OrdRejReason.DUPLICATE_ORDER),
    RejectReason.CONFLICTING_INSTRUCTIONS: _UNSUPPORTED,
    RejectReason.UNSUPPORTED_INSTRUCTION: _UNSUPPORTED,
    RejectReason.NOT_IN_RULEBOOK: _UNSUPPORTED,
    RejectReason.SPECIAL_TERMS: _UNSUPPORTED,
    RejectReason.BAD_QUANTITY: _WRONG_QUANTITY,
    RejectReason.NOT_BOARD_LOTS: _WRONG_QUANTITY,
    RejectReason.NOT_LARGE: _WRONG_QUANTITY,
}
_OTHER_ORD_REJ_REASON = Code(OrdRejReason.OTHER, OrdRejReason.EXCHANGE_OPTION)
_CXL_REJ_REASONS = {
    RejectReason.TOO_LATE: Code(CxlRejReason.TOO_LATE_TO_CANCEL),
    RejectReason.MOC_LOCKED_IN: Code(CxlRejReason.TOO_LATE_TO_CANCEL),
    RejectReason.UNKNOWN_ORDER: Code(CxlRejReason.UNKNOWN_ORDER),
    RejectReason.ALREADY_PENDING: Code(CxlRejReason.ALREADY_PENDING),
    RejectReason.DUPLICATE_ID: Code(CxlRejReason.DUPLICATE_CLORDID, CxlRejReason.EXCHANGE_OPTION),
}
_OTHER_CXL_REJ_REASON = Code(CxlRejReason.EXCHANGE_OPTION)


def ord_rej_reason(reason: RejectReason, dialect: Dialect) -> str:
    return _ORD_REJ_REASONS.get(reason, _OTHER_ORD_REJ_REASON).of(dialect)


def cxl_rej_reason(reason: RejectReason, dialect: Dialect) -> str:
    return _CXL_REJ_REASONS.get(reason, _OTHER_CXL_REJ_REASON).of(dialect)
