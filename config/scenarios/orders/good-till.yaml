name: Day orders expire at 17:00, and GTC and GTD carry over
rule: TMX's guide. A GTD order lasts through its date. An expiry is reported as a cancel.
tags: [orders]
date: 2026-03-06
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 9.90: {ClOrdID: day}
  - A buys 200 at 9.80: {ClOrdID: monday, TimeInForce: GoodTillDate, ExpireDate: 20260309}
  - A buys 300 at 9.70: {ClOrdID: open, TimeInForce: GoodTillCancel}
  - clock: 17:00
  - A expects Cancelled: {ClOrdID: day, OrdStatus: Canceled}
  - clock: 2026-03-09 9:30
  - book: {bids: [200 at 9.80, 300 at 9.70]}
  - clock: 17:00
  - A expects Cancelled: {ClOrdID: monday}
  - book: {bids: [300 at 9.70]}
