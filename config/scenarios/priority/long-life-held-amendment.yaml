name: An amendment in Long Life's first second is held
rule: 2022 notice. A Long Life order cannot change for one second after it is booked.
tags: [priority, notice-2022]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order, LongLife: Y}
  - A sends OrderCancelReplaceRequest: {ClOrdID: new, OrigClOrdID: order, Side: Buy, Price: 9.99}
  - A expects ExecutionReport: {ClOrdID: new, ExecType: PendingReplace, OrdStatus: PendingReplace}
  - book: {bids: [100 at 10.00]}
  - clock: +1.01 s
  - A expects Amended: {ClOrdID: new, OrigClOrdID: order, Price: 9.99}
  - book: {bids: [100 at 9.99]}
