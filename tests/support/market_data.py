"""Writing market data requests, and reading the repeating group of their answers."""


def request(request_id, kind=1, symbols=("ABC",), types="01245", depth=0, extra="265=1"):
    fields = [f"262={request_id}", f"263={kind}", f"264={depth}", extra, f"267={len(types)}"]
    fields += [*(f"269={each}" for each in types), f"146={len(symbols)}"]
    return "|".join(filter(None, fields + [f"55={symbol}" for symbol in symbols]))


def with_entries(text):
    """A message by tag, with the entries of a W or an X under "entries"."""
    message = target = {"entries": []}
    for field in text.split("\x01")[:-2]:
        tag, _, value = field.partition("=")
        if tag == {"W": "269", "X": "279"}.get(message.get("35")):
            message["entries"].append(target := {})
        target[tag] = value
    assert len(message["entries"]) == int(message.get("268", 0))
    return message
