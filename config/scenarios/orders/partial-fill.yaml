name: A partly filled order keeps its place, and a filled one is gone
rule: Rule C.2.01(3). Orders at one price trade in the order in which they were entered.
tags: [orders]
symbols: {ABC: 10.00}
brokers: {A: 2, B: {broker: 3, fix_version: FIX.4.4}}
steps:
  - A sends NewOrderSingle: {ClOrdID: first, Side: Buy, OrderQty: 500, Price: 10.00}
  - A expects ExecutionReport: {ClOrdID: first, ExecType: New, OrderID: <capture order>}
  - A buys 500 at 10.00: {ClOrdID: second}
  - B sells 200 at 10.00
  - A expects Fill 200 at 10.00: {OrderID: $order, OrdStatus: PartiallyFilled, LeavesQty: 300}
  - B expects Fill 200 at 10.00
  - B sells 400 at 10.00
  - A expects Fill 300 at 10.00: {ClOrdID: first, OrdStatus: Filled, CumQty: 500, LeavesQty: 0}
  - A expects Fill 100 at 10.00: {ClOrdID: second}
  - B expects Fill 300 at 10.00
  - B expects Fill 100 at 10.00
  - book: {bids: [400 at 10.00], asks: [], last_sale: 10.00}
