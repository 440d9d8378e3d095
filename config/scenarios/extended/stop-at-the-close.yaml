name: A stop that the close triggers can trade in the extended session
rule: TMX's guide.
tags: [extended]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A sells 100 at 9.95: {OrdType: 4, StopPx: 9.95}
  - B sells 200 at 9.95
  - B sends NewOrderSingle: {Side: Buy, OrderQty: 100, OrdType: 5}
  - B expects Accepted
  - clock: "16:00:00"
  - B expects Fill 100 at 9.95
  - B expects Fill 100 at 9.95
  - A expects Restated
  - clock: "16:15:00"
  - B buys 200 at 9.95
  - B expects Fill 100 at 9.95
  - B expects Fill 100 at 9.95
  - B expects Fill 100 at 9.95: {Side: Buy, OrdStatus: Filled}
  - A expects Fill 100 at 9.95
