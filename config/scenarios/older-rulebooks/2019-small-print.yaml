name: In 2019 a late LOC cannot be amended, and nothing is cancelled from 16:00 to 16:10
rule: >-
  Rule C.2.55(2)(c), 2019 notice, and TMX's trading notice of 10 August 2021. A Closing Offset
  trades only against the MOC book.
tags: [older-rulebooks, notice-2019]
rulebook: 2019
start: 15:39
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: 5
steps:
  - A buys 100 at 9.00: {ClOrdID: loc, OrdType: LimitOnClose}
  - B buys 100 at 9.95: {ClOrdID: bid}
  - C sells 100 at 9.00: {OrdType: LimitOnClose, ClosingOffset: Y}
  - clock: 15:41
  - A sends OrderCancelReplaceRequest:
      {OrigClOrdID: loc, Side: Buy, OrderQty: 90000, OrdType: LimitOnClose, Price: 10.25}
  - A expects OrderCancelReject: {RejectNumber: 303}
  - A sends OrderCancelRequest: {OrigClOrdID: loc}
  - A expects Cancelled
  - clock: 16:05
  - C expects Cancelled: {CumQty: 0}
  - B sends OrderCancelRequest: {OrigClOrdID: bid}
  - B expects OrderCancelReject: {RejectNumber: 202}
  - clock: 16:10
  - B sends OrderCancelRequest: {OrigClOrdID: bid}
  - B expects Cancelled
