name: Cancel on disconnect acts on a clean Logout, and spares GTD orders
rule: TMX's guide spares GTD orders. That a Logout counts as a disconnect is our assumption.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, cancel_on_disconnect: Y}
steps:
  - A buys 100 at 9.99
  - A buys 200 at 9.98: {TimeInForce: GoodTillDate, ExpireDate: 20991231}
  - A logs out
  - book: {bids: [200 at 9.98]}
