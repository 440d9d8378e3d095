name: The closing price triggers a stop, which trades in the extended session
rule: TMX's guide, page 18.
tags: [closing]
start: 15:55
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - A sells 100 at 9.95: {OrdType: StopLimit, StopPx: 9.95}
  - B buys 100 at 9.95: {OrdType: LimitOnClose}
  - C sells 100 at 9.95: {OrdType: LimitOnClose}
  - clock: 16:15
  - B expects Fill 100 at 9.95
  - C expects Fill 100 at 9.95
  - A expects Restated
  - B buys 100 at 9.95
  - B expects Fill 100 at 9.95
  - A expects Fill 100 at 9.95
