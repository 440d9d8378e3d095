"""The opening and closing calls.

`pricing` finds every call's price. `opening` uses it to open or reopen a symbol, and shares the
volume out. For the close, `moc_permissions` says what the MOC book takes, `closing_interest` who
takes part and at what price, and `imbalance` what is published meanwhile. `closing` then closes or
extends the symbol, and `closing_allocation` decides who trades with whom.
"""
