"""FIX: sockets and sessions, and the translation to commands and from events.

`session/` runs the protocol and hands each valid message to `inbound`, which applies the
`throttle` and passes it to `order_entry/` or `market_data/`. `outbound` turns what the market did
into reports and `broadcasts`, written in each session's `dialect`.
"""
