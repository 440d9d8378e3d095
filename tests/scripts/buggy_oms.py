"""The example OMS with one bug planted: `python buggy_oms.py BUG`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "config" / "clients"))

from example_oms import Oms, main

BUG = sys.argv[1]

# The reports that each of these bugs throws away.
IGNORED = {
    "ignores_busts": lambda report: report.get(20) == "1",
    "ignores_corrections": lambda report: report.get(20) == "2",
    "ignores_unasked_cancels": lambda report: report[150] == "4" and 41 not in report,
    "ignores_rejections": lambda report: report[150] == "8",
    "ignores_resent_reports": lambda report: report.get(43) == "Y",
}


class BuggyOms(Oms):
    def on_report(self, report):
        if BUG in IGNORED and IGNORED[BUG](report):
            return
        order = self.by_client_id.get(report.get(11))
        earlier_id = order and order.client_id
        if BUG == "books_cum_qty" and report[150] in "12":
            report = report | {32: report[14]}
        super().on_report(report)
        if report[150] == "5" and BUG == "forgets_fills_when_amended":
            order.fills.clear()
        if report[150] == "5" and BUG == "keeps_first_id":
            order.client_id = earlier_id

    def on_reject(self, reject):
        if f"ignores_35={reject[35]}" != BUG:
            super().on_reject(reject)

    def on_security_status(self, status):
        if BUG != "ignores_halts":
            super().on_security_status(status)
        if BUG == "halt_cancels" and status.get(326) == "2":
            for order in self.orders.values():
                order.leaves = 0

    def do_cancel(self, intent):
        super().do_cancel(intent)
        order = self.orders[intent["order"]]
        if BUG == "cancelled_once_asked":
            order.leaves = 0
            self.by_client_id.clear()

    def do_amend(self, intent):
        super().do_amend(intent)
        if BUG == "amended_once_asked":
            self.orders[intent["order"]].client_id = list(self.by_client_id)[-1]

    def do_new(self, intent):
        if BUG == "ignores_phases":
            self.phase = None
        super().do_new(intent)

    def firm_up(self, order, invitation):
        super().firm_up(order, order.client_id if BUG == "wrong_invitation" else invitation)

    def toAdmin(self, message, session_id):
        self.first_logon |= BUG == "resets_at_each_logon"
        super().toAdmin(message, session_id)


main([], BuggyOms)
