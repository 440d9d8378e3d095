name: A number may be written in any way that FIX allows
rule: FIX. Leading and trailing zeros do not change a price or a quantity.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10
  - A buys 100 at 10.0
  - A buys 100.0 at 010.000
  - book: {bids: [300 at 10.00]}
