"""Choose the messages of a log that are about some orders."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from exchange_sim.fix.logs import LoggedMessage
from exchange_sim.fix.tags import MsgType, Tag

# An id means something only between two CompIDs.
_Key = tuple[frozenset[str], str, str]
_NO_ORDER_ID = ("NONE", "UNKNOWN", "N/A", "0")


def about_orders(messages: list[LoggedMessage], ids: Collection[str]) -> list[LoggedMessage]:
    """Those of the orders that ever had one of these ClOrdIDs or OrderIDs, and their Rejects."""
    holders: dict[_Key, list[LoggedMessage]] = defaultdict(list)
    for message in messages:
        for key in _keys(message):
            holders[key].append(message)
    to_follow = [(pair, kind, value) for pair, kind, value in holders if value in ids]
    chosen: set[int] = set()
    while to_follow:
        for message in holders.pop(to_follow.pop(), ()):
            chosen.add(id(message))
            to_follow += _keys(message)
    is_chosen: dict[tuple[str | None, ...], bool] = {}  # the latest message with each number
    kept = []
    for message in messages:
        get = message.fields.get
        sender, target = get(Tag.SenderCompID), get(Tag.TargetCompID)
        wanted = is_chosen[sender, target, get(Tag.MsgSeqNum)] = id(message) in chosen
        if message.msg_type in (MsgType.Reject, MsgType.BusinessMessageReject):
            wanted = is_chosen.get((target, sender, get(Tag.RefSeqNum)), False)
        if wanted:
            kept.append(message)
    return kept


def _keys(message: LoggedMessage) -> Iterator[_Key]:
    fields = message.fields
    pair = frozenset(fields.get(tag, "") for tag in (Tag.SenderCompID, Tag.TargetCompID))
    for tag in (Tag.ClOrdID, Tag.OrigClOrdID):
        if tag in fields:
            yield pair, Tag.ClOrdID, fields[tag]
    if fields.get(Tag.OrderID, "0").upper() not in _NO_ORDER_ID:
        yield pair, Tag.OrderID, fields[Tag.OrderID]
