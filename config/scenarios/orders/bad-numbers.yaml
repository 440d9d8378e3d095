name: A wrong quantity, price or symbol is rejected by name
rule: TMX's guide. Shares are whole, prices are positive and on a tick, and the symbol is listed.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100.5, Price: 10.00}
  - A expects Rejected: {RejectNumber: 103, Text: <contains quantity>}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 0, Price: 10.00}
  - A expects Rejected: {RejectNumber: 103, Text: <contains quantity>}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: -1}
  - A expects Rejected: {RejectNumber: 104, Text: <contains rice>}
  - A sends NewOrderSingle: {Side: Buy, OrderQty: 100, Price: 10.005}
  - A expects Rejected: {RejectNumber: 105, Text: <contains tick>}
  - A sends NewOrderSingle: {Symbol: NOSUCH, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {OrdRejReason: UnknownSymbol, OrdStatus: Rejected, RejectNumber: 101}
  - book: {bids: []}
