"""New orders, cancels and amendments: each is checked, answered and passed to its book.

`new_order` and `cancel_replace` are the two ways in. `validation` checks an order's values,
`combinations` its instructions, and `amendment_rules` what may change and at what cost in time
priority. `notes` words what an acknowledgement explains.
"""
