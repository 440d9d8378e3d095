name: A slow marketplace takes an order only when its latency has passed
rule: Our assumption. Latency is timed like the firm-up window.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: {ALPHA: {latency_ms: 400}}
brokers:
  A: 7
steps:
  - A sends NewOrderSingle on ALPHA: {ClOrdID: slow, Symbol: ABC, Side: Buy, OrderQty: 100, OrdType: Limit, Price: 10.00}
  - clock: +0.399 s
  - A expects nothing on ALPHA
  - nbbo: {bid: none, ask: none}
  - clock: +0.001 s
  - A expects Accepted on ALPHA: {ClOrdID: slow}
  - nbbo: {bid: 10.00, ask: none}
