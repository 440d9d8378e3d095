"""Certification: the dealer's own router is the client, and each case grades what it does.

A `plan` picks cases from the `catalogue`; they are written in `cases/`. A `run` gives each case an
`attempt`, in which a `case_run` instructs the router over the `link`, the `counterparty` plays the
market, and the `watch` notes every message. `grading` and `order_state` judge what came. `scope`
says what a run left out, `report` writes it all up, and `routes` serves it to the console and to a
dealer's harness, whose instructions `intents` describes.
"""
