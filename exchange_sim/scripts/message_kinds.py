"""What a script calls a message: its FIX name or type, or the name of a kind of report."""

from dataclasses import dataclass

from exchange_sim.fix import dictionary
from exchange_sim.fix.tags import MsgType, Tag
from exchange_sim.fix.values import ExecTransType, ExecType, OrdStatus
from exchange_sim.scripts.client import Received
from exchange_sim.scripts.fields import Term, overlaid
from exchange_sim.scripts.tree import Node, unknown

# ExecutionReports by FIX 4.4's ExecType(150), under names that mean the same in both versions.
REPORTS = {
    "Accepted": ExecType.NEW,
    "Fill": ExecType.TRADE,
    "Cancelled": ExecType.CANCELED,
    "Amended": ExecType.REPLACED,
    "Rejected": ExecType.REJECTED,
    "Restated": ExecType.RESTATED,
    "Busted": ExecType.TRADE_CANCEL,
    "Corrected": ExecType.TRADE_CORRECT,
    "PendingCancel": ExecType.PENDING_CANCEL,
    "PendingAmend": ExecType.PENDING_REPLACE,
    "Status": ExecType.ORDER_STATUS,
}
_BY_LOWER_CASE = {name.lower(): exec_type for name, exec_type in REPORTS.items()}

# FIX 4.2 marks these in ExecTransType(20) instead.
_TRANSACTIONS = {
    ExecType.TRADE_CANCEL: ExecTransType.CANCEL,
    ExecType.TRADE_CORRECT: ExecTransType.CORRECT,
    ExecType.ORDER_STATUS: ExecTransType.STATUS,
}

_REVISIONS = (ExecType.TRADE_CANCEL, ExecType.TRADE_CORRECT)


@dataclass(frozen=True)
class MessageKind:
    """A message type, narrowed to one kind of report if `exec_type` is set."""

    name: str
    msg_type: str
    exec_type: str | None = None

    def terms(self, message: Received, given: list[Term]) -> list[Term]:
        """What makes `message` one of this kind in its FIX version, under the step's own terms."""
        return overlaid([Term.of(Tag.MsgType, self.msg_type), *self._marks(message)], given)

    def includes(self, message: Received) -> bool:
        return all(message.get(term.tag) == term.text for term in self.terms(message, []))

    @property
    def may_be_bust_or_correction(self) -> bool:
        return self.msg_type == MsgType.ExecutionReport and self.exec_type in (None, *_REVISIONS)

    def _marks(self, message: Received) -> list[Term]:
        if self.exec_type is None:
            return []
        if message.get(Tag.BeginString) != "FIX.4.2":
            return [Term.of(Tag.ExecType, self.exec_type)]
        if transaction := _TRANSACTIONS.get(self.exec_type):
            return [Term.of(Tag.ExecTransType, transaction)]
        exec_type = _fix42_fill(message) if self.exec_type == ExecType.TRADE else self.exec_type
        return [Term.of(Tag.ExecType, exec_type), Term.of(Tag.ExecTransType, ExecTransType.NEW)]


def is_bust_or_correction(message: Received) -> bool:
    kinds = (MessageKind("", MsgType.ExecutionReport, each) for each in _REVISIONS)
    return any(kind.includes(message) for kind in kinds)


def read_kind(word: str, node: Node, *, reports: bool) -> MessageKind:
    """`reports` says whether the names of reports may stand here."""
    if reports and (exec_type := _BY_LOWER_CASE.get(word.lower())):
        return MessageKind(word, MsgType.ExecutionReport, exec_type)
    names = dictionary.fields()[dictionary.MSG_TYPE].values
    msg_type = word if word in names else dictionary.message_type(word)
    if msg_type is None:
        raise unknown(node, "message", word, [*names.values(), *(REPORTS if reports else ())])
    return MessageKind(word, msg_type)


def _fix42_fill(report: Received) -> str:
    status = report.get(Tag.OrdStatus)
    if status in (OrdStatus.PENDING_CANCEL, OrdStatus.PENDING_REPLACE):
        return ExecType.FILL if report.get(Tag.LeavesQty) == "0" else ExecType.PARTIAL_FILL
    return ExecType.PARTIAL_FILL if status == OrdStatus.PARTIALLY_FILLED else ExecType.FILL
