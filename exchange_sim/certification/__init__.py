"""Certification: the dealer's own router is the client, and each case grades what it does.

A `plan` picks cases from the `catalogue`; they are written in `cases/`, and `script_cases` adds a
firm's own. A `run` gives each case an `attempt`, in which a `case_run` instructs the router over
the `link`, the `counterparty` plays the market, and the `watch` notes every message. `terms`,
`order_state` and `parent_orders` judge what came. `scope` and `overrides` say what a pass does not
show, and `report` writes it all up. `routes` serves a run to the console and to a dealer's harness,
whose instructions `intents` describes.
"""
