"""The market's words: plain records and price arithmetic, with no state of their own.

A `commands` record comes in, often carrying a `ticket`. The ticket becomes one of the `orders`,
the symbol's `listing` keeps its prices, and `events` go out in an `outcome`. The `rulebook` holds
the switches and numbers, and `rejections` the reasons for saying no. The journal stores most of
these records, so they only ever gain fields.
"""
