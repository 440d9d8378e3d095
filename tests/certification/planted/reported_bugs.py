"""Kinds of bug that have been reported in public FIX software. Each names the report on GitHub."""

from tests.certification.planted.bench import bug
from tests.certification.planted.router import Router


@bug("split_report", "came in two TCP packets")
class ExpectsWholeMessagesInEachPacket(Router):
    """After morganstanley/testplan 662."""

    def add_to(self, buffer, data):
        return data


@bug("resend_to_venue", r"resent without OrigSendingTime\(122\)|Reject .*tag 122")
class ResendsWithoutOrigSendingTime(Router):
    """After joaquinbejar/IronFix 9."""

    def resend(self, msg_type, number, body, sent_at):
        self.write(msg_type, number, body, {43: "Y"})


@bug("resend_to_venue", r"NewSeqNo\(36\) \d+, but the next new message was")
class GapFillsPastItsOwnNextNumber(Router):
    """After joaquinbejar/IronFix 9, where a gap fill took the other side too far."""

    def fill_gap(self, number, sent_at):
        self.write("4", number, {36: self.next_out + 1, 123: "Y"}, {43: "Y", 122: sent_at})


@bug("sequence_reset", "SequenceReset .* MsgSeqNum too low")
class TakesNewSeqNoForTheLastNumberSkipped(Router):
    """After quickfix-j/quickfixj 20, where a gap fill's NewSeqNo was read that way."""

    def on_sequence_reset(self, message):
        self.next_in = int(message[36]) + 1


@bug("long_life", "After a fill while its cancel was pending")
class ChangesItsClientIdAtPendingCancel(Router):
    """After paritytrading/parity 76. The fill still has the old ClOrdID."""

    def on_pending(self, order, report):
        del self.by_client_id[report[41]]


@bug("long_life", "After a fill while its cancel was pending")
class DiscardsEveryReportWithAPendingStatus(Router):
    """After deepentropy/ibx 138."""

    def is_new(self, report):
        return report[39] not in ("6", "E") and super().is_new(report)
