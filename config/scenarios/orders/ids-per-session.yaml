name: A ClOrdID belongs to its session
rule: FIX. Another session's ClOrdID is an unknown order, and two sessions may use the same one.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00: {ClOrdID: same}
  - B sends OrderCancelRequest: {OrigClOrdID: same}
  - B expects OrderCancelReject: {CxlRejReason: UnknownOrder, RejectNumber: 501}
  - B buys 200 at 10.00: {ClOrdID: same}
  - B sends OrderCancelRequest: {OrigClOrdID: same}
  - B expects Cancelled: {OrderQty: 200}
  - book: {bids: [100 at 10.00]}
