"""The header fields that address an answer to whoever asked, beyond the two CompIDs."""

from collections.abc import Mapping

from exchange_sim.fix.tags import Tag

_RETURNED_AS = {
    Tag.SenderSubID: Tag.TargetSubID,
    Tag.OnBehalfOfCompID: Tag.DeliverToCompID,
    Tag.OnBehalfOfSubID: Tag.DeliverToSubID,
    Tag.SenderLocationID: Tag.TargetLocationID,
    Tag.OnBehalfOfLocationID: Tag.DeliverToLocationID,
}
_ROUTING_TAGS = _RETURNED_AS.keys()


def return_route(request: Mapping[str, str], *, besides: Mapping[str, str] | None = None) -> str:
    """The text to put at the start of an answer's body, less the fields that it has `besides`."""
    if _ROUTING_TAGS.isdisjoint(request):
        return ""
    return "".join(
        f"{returned}={request[tag]}\x01"
        for tag, returned in _RETURNED_AS.items()
        if request.get(tag) and returned not in (besides or ())
    )
