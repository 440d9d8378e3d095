name: A jitney order has no broker preference
rule: >-
  TMX's order types guide. An order entered for another dealer does not count as its broker's own.
tags: [priority]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
  S: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00
  - B buys 100 at 10.00: {Jitney: 44}
  - S sells 100 at 10.00
  - S expects Fill 100 at 10.00: {ContraBroker: 002}
  - A expects Fill 100 at 10.00
