name: A better price goes before broker and time
rule: Rule C.2.01. The best price trades first, at the resting order's price.
tags: [priority]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  S: 2
steps:
  - A sells 100 at 10.02
  - B sells 100 at 10.01
  - S buys 200 at 10.05
  - S expects Fill 100 at 10.01: {ContraBroker: 003, ExchangeAdmin: XAP000000}
  - S expects Fill 100 at 10.02: {ContraBroker: 002}
  - B expects Fill 100 at 10.01
  - A expects Fill 100 at 10.02
