"""Bugs in the session layer, after the FIX session protocol's own test cases."""

from tests.certification.planted.bench import bug
from tests.certification.planted.router import Router

OTHER_GAPS = "garbled_report fill_while_away"


@bug("logon", r"HeartBtInt\(108\) is 0", also="heartbeat silent_venue")
class AsksForNoHeartbeats(Router):
    def logon_body(self):
        return super().logon_body() | {108: 0}


@bug("heartbeat", "an unprompted Heartbeat")
class SendsNoHeartbeats(Router):
    def beat(self, idle_s):
        pass


@bug("silent_venue", "a TestRequest or a disconnect")
class MissesASilentVenue(Router):
    def listen(self, quiet_s):
        pass


@bug("logout", "closed the connection without a Logout")
class HangsUpWithoutALogout(Router):
    def do_logout(self, intent):
        self.disconnect()


@bug("venue_logout", "did not answer the venue's Logout")
class DoesNotAnswerALogout(Router):
    def on_logout(self):
        self.disconnect()


@bug("gap", "ignored the gap", also=OTHER_GAPS)
class IgnoresAGap(Router):
    def on_too_high(self, message):
        self.next_in = int(message[34])
        self.receive(message)


@bug("gap", r"ResendRequest is for \d+ to 0, which leaves out", also=OTHER_GAPS)
class AsksFromOneTooHigh(Router):
    def on_too_high(self, message):
        self.next_in += not self.recovering
        super().on_too_high(message)


@bug("gap", "After a fill that came by resend", also=OTHER_GAPS)
class DropsEveryPossibleDuplicate(Router):
    def is_new(self, report):
        return report.get(43) != "Y" and super().is_new(report)


@bug("garbled_report", r"wrong CheckSum\(10\)")
class TakesAGarbledMessage(Router):
    def is_intact(self, raw):
        return True


@bug("duplicate_report", "After a fill that came twice")
class CountsADuplicate(Router):
    def on_duplicate(self, message):
        if message[35] == "8":
            self.on_message(message | {17: f"{message[17]} again"})


@bug("possible_resend", r"After a fill that came again with PossResend\(97\)")
class CountsAPossibleResend(Router):
    def on_message(self, message):
        super().on_message(message | ({17: message[34]} if 97 in message else {}))


@bug("resend_to_venue", r"resent without PossDupFlag\(43\)=Y")
class ResendsWithoutPossDup(Router):
    def resend(self, msg_type, number, body, sent_at):
        self.write(msg_type, number, body)


@bug("resend_to_venue", r"resent as message \d+. A resend keeps its MsgSeqNum")
class ResendsUnderANewNumber(Router):
    def resend(self, msg_type, number, body, sent_at):
        self.send(msg_type, body)


@bug("resend_to_venue", "was resent; it needs a gap fill")
class ResendsHeartbeats(Router):
    def fill_gap(self, number, sent_at):
        self.resend("0", number, {}, sent_at)


@bug("resend_to_venue", r"lacks GapFillFlag\(123\)")
class GapFillsInResetMode(Router):
    def fill_gap(self, number, sent_at):
        self.write("4", number, {36: number + 1}, {43: "Y", 122: sent_at})


@bug("sequence_reset", "ignored a SequenceReset")
class IgnoresASequenceReset(Router):
    def on_sequence_reset(self, message):
        self.next_in += 1


@bug("number_too_low", r"carried on after a message whose MsgSeqNum\(34\) was too low")
class TakesANumberTooLow(Router):
    def on_too_low(self, message):
        self.dispatch(message)


@bug("fill_while_away", r"ResetSeqNumFlag\(141\)=Y, which loses message")
class ResetsAtEveryLogon(Router):
    def logon_body(self):
        self.next_in = self.next_out = 1
        return super().logon_body() | {141: "Y"}


@bug(
    "session_reject",
    r"did not carry on after a session-level Reject \(35=3\)",
    also="cancel_not_read",
)
class DiesOfAReject(Router):
    def on_session_reject(self, reject):
        self.disconnect()


@bug(
    "business_reject",
    r"did not carry on after a Business Message Reject \(35=j\)",
    also="cancel_not_read",
)
class DiesOfABusinessReject(Router):
    def on_business_reject(self, reject):
        self.disconnect()


@bug("session_reject", "After a session-level Reject .* is open")
class IgnoresAReject(Router):
    on_session_reject = Router.nothing_changes


@bug("business_reject", "After a Business Message Reject .* is open")
class IgnoresABusinessReject(Router):
    on_business_reject = Router.nothing_changes
