name: An order's life in FIX 4.2
rule: FIX 4.2. Fills are ExecType 1 and 2, and an amended order with no fill has OrdStatus 5.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
steps:
  - A sends NewOrderSingle: {ClOrdID: a1, Side: Buy, OrderQty: 500, Price: 10.00}
  - A expects ExecutionReport:
      BeginString: FIX.4.2
      ExecTransType: 0
      ExecType: 0
      OrdStatus: 0
      OrderID: <capture order>
      ExecID: <capture ack>
      Symbol: ABC
      LeavesQty: 500
      CumQty: 0
      AvgPx: 0
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a2
      OrigClOrdID: a1
      Side: Buy
      OrderQty: 300
      Price: 10.00
  - A expects ExecutionReport: {ExecType: 5, OrdStatus: 5, OrderID: $order, ExecID: <not $ack>}
  - B sells 100 at 10.00
  - B expects ExecutionReport: {ExecType: 2, OrdStatus: 2, LastShares: 100, LastPx: 10.00}
  - A expects ExecutionReport: {ExecType: 1, OrdStatus: 1, LastShares: 100, LeavesQty: 200}
  - A sends OrderStatusRequest: {ClOrdID: a2, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport: {ExecTransType: 3, OrdStatus: 1, CumQty: 100, LeavesQty: 200}
  - A sends OrderCancelRequest: {ClOrdID: a3, OrigClOrdID: a2}
  - A expects ExecutionReport:
      ExecType: 4
      OrdStatus: 4
      ClOrdID: a3
      OrigClOrdID: a2
      LeavesQty: 0
