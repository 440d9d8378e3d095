"""Seeded background orders, so that a client has something to trade with.

Each marketplace has a `Flow`, which decides when to act, and a `Desk`, which sends the orders.
`quoting` keeps a ladder of bids and asks, `trading` takes from it, `calls` joins the opening and
the close, `conditionals` answers clients' conditional orders, and `filling` serves the symbols that
always fill. Other markets are an `away` quote, or real marketplaces that follow one `underlying`
price.
"""
