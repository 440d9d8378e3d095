name: The extended session trades only at the last sale, rounded to a tick
rule: Rule C.2.54(2), 2011 notice. A last sale of 5.815 becomes 5.82.
tags: [extended, example, notice-2011]
start: 15:59
symbols:
  ABC: 5.80
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 5.81, ask: 5.82}
  - A buys 100 at 5.82: {Undisplayed: Y, PegType: Midpoint}
  - B sells 100 at 5.81: {Undisplayed: Y, PegType: Midpoint}
  - A expects Fill 100 at 5.815
  - B expects Fill 100 at 5.815
  - clock: 16:15
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 5.81}
  - A expects Rejected: {RejectNumber: 205, Text: <contains 5.82>}
  - A buys 100 at 5.82
  - B sells 100 at 5.82
  - A expects Fill 100 at 5.82: {ExchangeAdmin: XPE000000}
  - B expects Fill 100 at 5.82: {ExchangeAdmin: XAE000000}
