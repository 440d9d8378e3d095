name: An order's life in FIX 4.4
rule: >-
  FIX 4.4. Fills are ExecType F, a status is ExecType I, and OrdStatus is always the order's
  state.
tags: [orders]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A sends NewOrderSingle: {ClOrdID: a1, Side: Buy, OrderQty: 500, Price: 10.00}
  - A expects ExecutionReport:
      BeginString: FIX.4.4
      ExecTransType: <absent>
      ExecType: 0
      OrdStatus: 0
  - A sends OrderCancelReplaceRequest:
      ClOrdID: a2
      OrigClOrdID: a1
      Side: Buy
      OrderQty: 300
      Price: 10.00
  - A expects ExecutionReport: {ExecType: 5, OrdStatus: 0, ClOrdID: a2, OrigClOrdID: a1}
  - B sells 100 at 10.00
  - B expects ExecutionReport: {ExecType: F, OrdStatus: 2, LastQty: 100, LastPx: 10.00}
  - A expects ExecutionReport: {ExecType: F, OrdStatus: 1, LastQty: 100, LeavesQty: 200}
  - A sends OrderStatusRequest: {ClOrdID: a2, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport: {ExecType: I, OrdStatus: 1, CumQty: 100, LeavesQty: 200}
  - A sends OrderCancelRequest: {ClOrdID: a3, OrigClOrdID: a2}
  - A expects ExecutionReport:
      ExecType: 4
      OrdStatus: 4
      ClOrdID: a3
      OrigClOrdID: a2
      LeavesQty: 0
