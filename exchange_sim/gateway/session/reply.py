"""A session-level message that QuickFIX wants sent.

It leaves under our number, not QuickFIX's, so that it keeps its place among the reports.
"""

from typing import NamedTuple

from exchange_sim.fix.framing import MAX_SEQUENCE_NUMBER, join_fields, split_fields, whole_number

_FRAMED_BY_US = frozenset({"8", "9", "35", "34", "49", "52", "56", "10"})


class Reply(NamedTuple):
    msg_type: str
    fields: dict[str, str]
    body: str  # any routing fields of the header, then the body


def read_reply(text: str) -> Reply:
    pairs = split_fields(text)
    fields = dict(pairs)
    pairs = [pair for pair in pairs if pair[0] not in _FRAMED_BY_US]
    if fields["35"] in ("3", "j"):
        # QuickFIX quotes the client's MsgSeqNum even if it is no number: a Reject to be rejected.
        number = whole_number(fields.get("45"))
        if number is None or number > MAX_SEQUENCE_NUMBER:
            pairs = [*(pair for pair in pairs if pair[0] != "45"), ("45", "0")]
    return Reply(fields["35"], fields, join_fields(pairs))
