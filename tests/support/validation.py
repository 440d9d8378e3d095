"""Check a raw FIX message against a dictionary, as a QuickFIX client would."""

from functools import cache

import quickfix


@cache
def _dictionary(path):
    return quickfix.DataDictionary(path)


def assert_valid(raw_message, dictionary_path):
    """The message is whole, header to checksum, as text or bytes. Its framing is not checked."""
    text = raw_message.decode("latin-1") if isinstance(raw_message, bytes) else raw_message
    dictionary = _dictionary(str(dictionary_path))
    try:
        dictionary.validate(quickfix.Message(text, dictionary, False))
    except Exception as error:  # the binding's errors share no base class
        shown = text.replace("\x01", "|")
        tag = getattr(error, "field", "")
        raise AssertionError(f"{type(error).__name__} {tag}: {error} in {shown}") from None
