name: An order with no fill is increased
rule: >-
  FIX 4.2 appendix D, D6, and FIX 4.4 volume 4, C.1.a. Long Life holds the request, which makes it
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
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 11000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000, LastQty: 0}
  - clock: +1.1 s
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: Replaced, OrderQty: 11000,
       CumQty: 0, LeavesQty: 11000, LastQty: 0}
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 11000, CumQty: 1000,
       LeavesQty: 10000, LastQty: 1000}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 11000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - clock: +1.1 s
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: New, OrderQty: 11000, CumQty: 0,
       LeavesQty: 11000}
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 11000, CumQty: 1000,
       LeavesQty: 10000, LastQty: 1000}
