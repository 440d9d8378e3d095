name: A cancel is sent before the acknowledgement is read
rule: FIX 4.4 volume 4, B.1.d and B.1.e. The acknowledgement always comes first.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  # FIX 4.2
  - A sends NewOrderSingle: {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00}
  - A sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0, LastQty: 0}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0}
