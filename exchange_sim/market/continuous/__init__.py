"""The continuous book: displayed, reserve, dark, odd-lot and on-stop orders.

An order arrives in `incoming`. `priority` plans whom it meets, `matching` makes those trades, and
`odd_lots` deals with its odd part. Afterwards `reactivation` lets the consequences play out: stops
fire, and `dark_matching` gives resting dark orders a turn. `crosses`, `contra_midpoint` and
`extended` hold the rules of those orders and of that session.
"""
