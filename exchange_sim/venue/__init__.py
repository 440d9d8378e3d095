"""One running venue: the markets, scheduler, journal and gateway, wired together.

`Venue` is the way in. Its `parts` are a `Marketplace` for the listing exchange and for each of
`[[marketplaces]]`, each with its own books, gateway, background orders and `history`, which has the
`order_lines`. The `roster` ties FIX sessions to them, `latency` holds requests on their way to a
slow one, and `refereeing` keeps the day's violations. The `timekeeper` runs the clock on the
event loop.

A data directory holds `records` of every outcome, the `identity` that it was made with, and the
`day_rules` that each day ran under. `recovery` rebuilds the books from them, `restart` carries on,
and `replay` checks them.
"""
