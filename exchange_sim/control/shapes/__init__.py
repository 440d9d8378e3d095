"""What the control API answers: every published key is declared here, and nowhere else.

The server encodes these classes, `/openapi.json` describes them, and a Python client decodes into
them with `msgspec.convert(answer, Shape)`. They import nothing of the server. A key is a promise:
add keys, and never rename or remove one. A key whose default is `UNSET` is left out when it does
not apply.
"""
