name: Your system forgets a firm-up that arrived too late
rule: >-
  2021 conditional orders notice. A firm-up that comes after the half-second window is rejected,
  and the conditional order has already been cancelled.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - tell OMS:
      {action: new, order: block, symbol: ABC, side: buy, quantity: 10000, price: 10.01, conditional: conditional,
       answer: firm_up}
  - venue expects NewOrderSingle from OMS: {OrderQty: 10000, Price: 10.01, answer: Accepted}
  - B sells 10000 at 10.01: {ConditionalOrder: Conditional}
  - B expects Cancelled: {InvitationID: <capture b>}
  - OMS expects Cancelled: {InvitationID: <capture invitation>}
  - venue holds NewOrderSingle from OMS: {ConditionalOrder: FirmUp}
  - clock: +0.6 s
  - venue expects NewOrderSingle from OMS: {InvitationID: $invitation, answer: Rejected}
  - tell OMS: {action: new, order: other, symbol: ABC, side: buy, quantity: 200, price: 9.90}
  - venue expects NewOrderSingle from OMS:
      {OrderQty: 200, Price: 9.90, ClOrdID: <capture live>, answer: Accepted}
  # It shows which orders it believes are open by cancelling them.
  - venue tests OMS
  - tell OMS: {action: cancel_all}
  - venue expects OrderCancelRequest from OMS: {OrigClOrdID: $live, answer: Cancelled}
  - venue expects nothing from OMS
