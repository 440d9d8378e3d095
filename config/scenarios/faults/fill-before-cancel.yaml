name: A fill beats the next cancel
rule: Our fill_before_cancel fault. The cancel is then too late.
tags: [faults]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A buys 100 at 10.00: {ClOrdID: order}
  - fault A: {kind: fill_before_cancel}
  - A sends OrderCancelRequest: {ClOrdID: cancel, OrigClOrdID: order}
  - A expects Fill 100 at 10.00: {ClOrdID: order, OrdStatus: Filled}
  - A expects OrderCancelReject: {ClOrdID: cancel, CxlRejReason: TooLateToCancel, OrdStatus: Filled}
