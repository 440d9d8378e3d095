name: A cancel in Long Life's first second is held, and the order can trade
rule: >-
  2022 notice and TMX's guide. A Long Life order rests for one second; a request in that time
  waits, and then a further 5 to 10 ms (our figures).
tags: [priority, notice-2022, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 300 at 10.00: {ClOrdID: order, LongLife: Y}
  - A sends OrderCancelRequest: {ClOrdID: cancel, OrigClOrdID: order}
  - A expects ExecutionReport: {ClOrdID: cancel, ExecType: PendingCancel, OrdStatus: PendingCancel}
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A expects ExecutionReport: {ClOrdID: order, LastQty: 100, LeavesQty: 200}
  - clock: +1 s
  - A expects nothing
  - clock: +0.01 s
  - A expects Cancelled: {ClOrdID: cancel, OrigClOrdID: order, CumQty: 100, LeavesQty: 0}
