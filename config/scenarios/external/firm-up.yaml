name: Your system answers an invitation with a firm-up
rule: >-
  2021 conditional orders notice. A firm-up quotes the id of its invitation.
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
  - venue expects NewOrderSingle from OMS:
      {ConditionalOrder: FirmUp, InvitationID: $invitation, OrderQty: 10000, answer: Accepted}
  - B sells 10000 at 10.01: {ConditionalOrder: FirmUp, InvitationID: $b}
  - B expects Fill 10000 at 10.01
  - OMS expects Fill 10000 at 10.01
