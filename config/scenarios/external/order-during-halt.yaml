name: Your system holds an order back until a halt ends
rule: >-
  A SecurityStatus (35=f) announces a halt and its end. A full halt takes no orders.
tags: [external]
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - halt: {full: Y}
  - venue tests OMS
  - tell OMS:
      {action: new, order: bid, symbol: ABC, side: buy, quantity: 1000, price: 10.00, hold_while_halted: true}
  - venue expects nothing from OMS for 0.5 s
  - resume
  - venue expects NewOrderSingle from OMS: {OrderQty: 1000, answer: Accepted}
