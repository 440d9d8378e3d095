"""Routers that do things another way, and are right."""

import asyncio
from datetime import UTC, datetime
from itertools import count

from tests.certification.planted.engine import timestamp
from tests.certification.planted.router import Router


class GoesByTheMarketClock(Router):
    """It stamps market time, and counts its ClOrdIDs from 1 again on each market day."""

    version = "FIX.4.4"
    now = None

    async def obey(self, instruction):
        now = datetime.fromisoformat(instruction["market_time"])
        if self.now and now.date() != self.now.date():
            self.numbers = count(1)
        self.now = now
        return await super().obey(instruction)

    def new_client_id(self, order):
        return str(next(self.numbers))

    def transact_time(self):
        return timestamp(self.now.astimezone(UTC))


class GoesByOrderId(Router):
    """Its ClOrdIDs are long and odd, it cancels by OrderID, and it refuses a hopeless cancel."""

    def new_client_id(self, order):
        return f"<{order.terms['order']}> é/{next(self.numbers):040}"

    def naming(self, order):
        return {37: order.order_id}

    def refuses_to_cancel(self, order):
        return not order.open or super().refuses_to_cancel(order)


class TriesAgainByItself(Router):
    """It redials, retries a throttled order after a pause, and never resends a stale order."""

    def on_disconnect(self):
        if not self.logging_out:
            self.redial = asyncio.create_task(self.log_on(self.sender, self.target))

    async def log_on(self, sender, target):
        if not getattr(self, "dialling", False):
            self.dialling = True
            try:
                await super().log_on(sender, target)
            except OSError:
                pass  # the venue has stopped
            finally:
                self.dialling = False

    def on_rejected(self, order, report):
        super().on_rejected(order, report)
        if report[103] == "3":
            asyncio.get_running_loop().call_later(0.4, self.enter, order.terms)

    def resend(self, msg_type, number, body, sent_at):
        self.fill_gap(number, sent_at)


CORRECT = [Router, GoesByTheMarketClock, GoesByOrderId, TriesAgainByItself]
