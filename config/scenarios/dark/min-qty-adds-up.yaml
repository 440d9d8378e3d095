name: A resting MinQty order trades once the resting contras together meet it
rule: >-
  TMX's dark liquidity guide. In a one-tick spread a dark limit with a minimum rests at the mid.
tags: [dark, example]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B buys 100 at 10.00
  - B sells 100 at 10.01
  - A buys 4500 at 10.01: {Undisplayed: Y, MinQty: 900}
  - B sells 800 at 10.00: {Undisplayed: Y, PegType: Midpoint}
  - A expects nothing
  - B sells 500 at 10.00: {Undisplayed: Y, PegType: Midpoint}
  - A expects Fill 800 at 10.005
  - A expects Fill 500 at 10.005: {LeavesQty: 3200}
  - B expects Fill 800 at 10.005
  - B expects Fill 500 at 10.005
