name: A ClOrdID cannot be used twice
rule: >-
  FIX. A repeat is rejected even after the order has finished; with PossResend it gets the order's
  status.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 500 at 10.00
  - A buys 100 at 10.00: {ClOrdID: once}
  - A expects Fill 100 at 10.00: {OrderID: <capture order>}
  - B expects Fill 100 at 10.00
  - A sends NewOrderSingle: {ClOrdID: once, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Rejected: {OrdRejReason: DuplicateOrder, RejectNumber: 102}
  - A sends NewOrderSingle: {PossResend: Y, ClOrdID: once, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects ExecutionReport: {OrderID: $order, OrdStatus: Filled, CumQty: 100}
  - book: {asks: [400 at 10.00]}
