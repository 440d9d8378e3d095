"""Several marketplaces as one market, under the Order Protection Rule.

Each `Member` is an ordinary `Market` with a rulebook of its own. `Consolidated` keeps every book's
view of the others' quotes up to date, and says which commands must reach them all. `depth` lists
their displayed prices together. The `Referee` watches clients' orders, and writes up a
`Violation` for each trade-through, lock and cross. It goes by each broker's recent `legs`, and
`owed` says which of the orders passed over those leave unanswered.
"""
