name: An order expires at its ExpireTime
rule: FIX. ExpireTime is in UTC and runs on market time. Toronto is five hours behind UTC on this day.
date: 2026-03-02
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {TimeInForce: GoodTillDate, ExpireTime: "20260302-16:00:00"}
  - clock: 10:59:59
  - book: {bids: [100 at 10.00]}
  - clock: 11:00
  - A expects Cancelled: {TransactTime: "20260302-16:00:00.000"}
  - book: {bids: []}
