"""The trading rules, as a function: commands in, events out. There is no FIX, I/O or clock here.

`market.Market` takes each command to the package that knows its rules: `order_entry` checks
requests, `continuous` matches them, `auctions` runs the opening and closing calls, and
`conditional` the firm-up rounds. They all keep orders in `book` and speak in `model`'s records.
`phases` takes a symbol through the day, in `slices` if asked. `halts`, `circuit_breaker` and
`trading_services` step in from outside it, and `recovery` rebuilds a market from its outcomes.
"""
