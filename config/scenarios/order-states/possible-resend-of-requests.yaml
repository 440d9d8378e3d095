name: An amendment and a cancel are sent again with PossResend
rule: >-
  FIX 4.2 appendix D, D31, and FIX 4.4 volume 4, F.1.b. Each gets the status of the order under its
  own ClOrdID.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  # FIX 4.2
  - A sends NewOrderSingle: {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: Replaced, OrderQty: 8000,
       CumQty: 0, LeavesQty: 8000, LastQty: 0}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.00, PossResend: Y}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 8000, CumQty: 0,
       LeavesQty: 8000, ExecTransType: Status, LastQty: 0, ExecID: 0}
  - A sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 8000,
       CumQty: 0, LeavesQty: 0, LastQty: 0}
  - A sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y, PossResend: Y}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 8000,
       CumQty: 0, LeavesQty: 0, ExecTransType: Status, LastQty: 0, ExecID: 0}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: New, OrderQty: 8000, CumQty: 0,
       LeavesQty: 8000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.00,
       PossResend: Y}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: OrderStatus, OrdStatus: New, OrderQty: 8000, CumQty: 0,
       LeavesQty: 8000, ExecID: 0}
  - B sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 8000,
       CumQty: 0, LeavesQty: 0}
  - B sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y, PossResend: Y}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: OrderStatus, OrdStatus: Canceled, OrderQty: 8000,
       CumQty: 0, LeavesQty: 0, ExecID: 0}
