name: The round ends after half a second, and a late firm-up is rejected
rule: >-
  2021 conditional orders notice. A firm-up cannot be cancelled, and one with no contra is
  cancelled when the round ends.
tags: [conditionals, notice-2021-conditionals]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 10000 at 10.01: {ConditionalOrder: Conditional}
  - B sells 10000 at 10.01: {ConditionalOrder: Conditional}
  - A expects Cancelled: {InvitationID: <capture a>}
  - B expects Cancelled: {InvitationID: <capture b>}
  - clock: +0.499 s
  - A buys 10000 at 10.01: {ClOrdID: firm, ConditionalOrder: FirmUp, InvitationID: $a}
  - A sends OrderCancelRequest: {OrigClOrdID: firm}
  - A expects OrderCancelReject: {RejectNumber: 404}
  - clock: +0.002 s
  - A expects Cancelled: {ClOrdID: firm, CumQty: 0}
  - B sends NewOrderSingle:
      Side: Sell
      OrderQty: 10000
      Price: 10.01
      ConditionalOrder: FirmUp
      InvitationID: $b
  - B expects Rejected: {RejectNumber: 402}
