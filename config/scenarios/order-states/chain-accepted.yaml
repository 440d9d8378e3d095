name: A second amendment follows the first without waiting
rule: FIX 4.2 appendix D, D16, and FIX 4.4 volume 4, D.2.a.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - A sends NewOrderSingle: {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.00}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Side: Buy, OrderQty: 7000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 8000,
       CumQty: 1000, LeavesQty: 7000, LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 7000,
       CumQty: 1000, LeavesQty: 6000, LastQty: 0}
  - C sells 6000 at 10.00
  - C expects Fill 6000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Z, ExecType: Fill, OrdStatus: Filled, OrderQty: 7000, CumQty: 7000, LeavesQty: 0,
       LastQty: 6000}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.00}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 7000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 8000,
       CumQty: 1000, LeavesQty: 7000}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 7000,
       CumQty: 1000, LeavesQty: 6000}
  - C sells 6000 XYZ at 10.00
  - C expects Fill 6000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Z, ExecType: Trade, OrdStatus: Filled, OrderQty: 7000, CumQty: 7000, LeavesQty: 0,
       LastQty: 6000}
