"""The conditional order book: large, uncommitted orders that meet at the midpoint.

`eligibility` says which conditionals and firm-ups are taken. `rounds` sends the invitations and
ends the round, and `pro_rata` shares its volume out.
"""
