name: An on-stop order is hidden until the last sale reaches its trigger
rule: TMX's guide. A buy stop becomes a limit order at a last sale at or above its trigger.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - A buys 100 at 10.10: {OrdType: StopLimit, StopPx: 10.05}
  - B sells 200 at 10.05
  - book: {bids: []}
  - C buys 100 at 10.05
  - C expects Fill 100 at 10.05
  - A expects Restated: {ExecRestatementReason: <any>, OrdStatus: New}
  - A expects Fill 100 at 10.05: {ExchangeAdmin: XAP0000A0}
  - B expects Fill 100 at 10.05
  - B expects Fill 100 at 10.05
