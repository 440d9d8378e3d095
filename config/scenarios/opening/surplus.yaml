name: A crossed book of limit orders opens without a delay
rule: >-
  Our assumption. Of the prices with the most volume and the least imbalance, the call takes one at
  which every better-priced order fills.
tags: [opening, example]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 1000 at 10.05
  - B sells 500 at 10.00
  - clock: 9:30
  - A expects Fill 500 at 10.05: {LeavesQty: 500}
  - B expects Fill 500 at 10.05
