name: The same broker's order goes before an earlier one
rule: Rule C.2.06(3)(a). At one price an incoming order first meets its own broker's orders.
tags: [priority]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
  S: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00
  - B buys 100 at 10.00
  - S sells 100 at 10.00
  - S expects Fill 100 at 10.00: {ContraBroker: 003}
  - B expects Fill 100 at 10.00
  - A expects nothing
