name: A fill that completes the order makes a held cancel too late
rule: TMX's guide. A Long Life order trades while its cancel is held; the fill has the old ClOrdID.
tags: [priority, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: order, LongLife: Y}
  - A sends OrderCancelRequest: {ClOrdID: cancel, OrigClOrdID: order}
  - A expects ExecutionReport: {ExecType: PendingCancel}
  - B sells 100 at 10.00
  - B expects Fill 100 at 10.00
  - A expects Fill 100 at 10.00: {ClOrdID: order, OrdStatus: Filled}
  - clock: +1.01 s
  - A expects OrderCancelReject: {ClOrdID: cancel, CxlRejReason: TooLateToCancel, OrdStatus: Filled}
