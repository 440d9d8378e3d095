name: Your system sends no MOC order after the cut-off
rule: >-
  Rule C.2.55. The freeze period takes no market-on-close orders, only limit-on-close ones. A
  TradingSessionStatus (35=h) announces it.
tags: [external]
start: 15:45
symbols:
  ABC: {prior_close: 10.00, moc: Y}
brokers:
  OMS: {broker: 7, external: Y}
  B: 3
steps:
  - clock: moc_freeze
  - venue tests OMS
  - tell OMS: {action: new, order: late, symbol: ABC, side: buy, quantity: 500, duration: close}
  # The next order to arrive must be this one, which is still allowed.
  - tell OMS:
      {action: new, order: limit, symbol: ABC, side: buy, quantity: 300, price: 10.00, duration: close}
  - venue expects NewOrderSingle from OMS: {OrderQty: 300, Price: 10.00, answer: Accepted}
