name: An order fills in part while its increase is pending
rule: >-
  FIX 4.2 appendix D, D7, and FIX 4.4 volume 4, C.1.b. Long Life holds the request, which makes it
  pending.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - A sends NewOrderSingle: {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 12000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 1000, LeavesQty: 9000, LastQty: 0}
  - C sells 100 at 10.00
  - C expects Fill 100 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PendingReplace, OrderQty: 10000, CumQty: 1100,
       LeavesQty: 8900, LastQty: 100}
  - clock: +1.1 s
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 12000,
       CumQty: 1100, LeavesQty: 10900, LastQty: 0}
  - C sells 10900 at 10.00
  - C expects Fill 10900 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: Fill, OrdStatus: Filled, OrderQty: 12000, CumQty: 12000, LeavesQty: 0,
       LastQty: 10900}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 12000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 1000, LeavesQty: 9000}
  - C sells 100 XYZ at 10.00
  - C expects Fill 100 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PendingReplace, OrderQty: 10000, CumQty: 1100,
       LeavesQty: 8900, LastQty: 100}
  - clock: +1.1 s
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 12000,
       CumQty: 1100, LeavesQty: 10900}
  - C sells 10900 XYZ at 10.00
  - C expects Fill 10900 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Trade, OrdStatus: Filled, OrderQty: 12000, CumQty: 12000, LeavesQty: 0,
       LastQty: 10900}
