"""Where open orders are kept, and the steps that change them.

A `book` is one symbol's. It keeps displayed orders in a `ladder` of `time_queue`s, dark ones in
`dark` (priced by `pegs`), and the others in `odd_lot_book`, `stop_book` and `conditionals`. All
books share one `state`. Every trade, cancel and repricing goes through `execution`. `symbol_states`
and `thresholds` say what a symbol accepts now; the packages above decide who trades with whom.
"""
