"""Which of our market's orders each of the log's messages is about."""

from exchange_sim.fix.tags import Tag
from exchange_sim.market.market import Market
from exchange_sim.market.model.orders import Order
from exchange_sim.scripts.importing.conversation import Report, Request


class KnownOrders:
    """The log's ClOrdIDs and OrderIDs, tied to our own OrderIDs as the requests are played."""

    def __init__(self, market: Market, client: str) -> None:
        self._market = market
        self._client = client
        self._our_ids: dict[tuple[str, str], str] = {}  # by a tag of the log, and its value
        self._answered_about: dict[Request | None, str] = {}

    def note_request(self, request: Request, order_id: str) -> None:
        self._answered_about[request] = order_id
        client_id = request.message.fields.get(Tag.ClOrdID, "")
        self._our_ids.setdefault((Tag.ClOrdID, client_id), order_id)

    def note_report(self, report: Report, order_id: str) -> None:
        self._our_ids[Tag.OrderID, report.message.fields.get(Tag.OrderID, "")] = order_id

    def order_id_of(self, report: Report) -> str | None:
        if report.answers in self._answered_about:
            return self._answered_about[report.answers]
        fields = report.message.fields
        keys = ((tag, fields.get(tag, "?")) for tag in (Tag.OrderID, Tag.ClOrdID))
        return next((self._our_ids[key] for key in keys if key in self._our_ids), None)

    def order_of(self, report: Report) -> Order | None:
        return self._market.orders.get(self.order_id_of(report) or "")

    def order_named(self, fields: dict[str, str]) -> Order | None:
        order_id = self._our_ids.get((Tag.OrderID, fields.get(Tag.OrderID, "?")), "")
        by_client_id = self._market.find(self._client, fields.get(Tag.ClOrdID, ""))
        return self._market.orders.get(order_id) or by_client_id
