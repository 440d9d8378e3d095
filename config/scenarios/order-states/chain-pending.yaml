name: A second amendment is refused while the first is pending
rule: >-
  FIX 4.2 appendix D, D17, and FIX 4.4 volume 4, D.2.d. In FIX 4.4, OrigClOrdID is the last one that
  was accepted.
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
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.00}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Side: Buy, OrderQty: 7000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 1000, LeavesQty: 9000, LastQty: 0}
  - A expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: Y, OrdStatus: PendingReplace, CxlRejReason: AlreadyPending}
  - clock: +1.1 s
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 8000,
       CumQty: 1000, LeavesQty: 7000, LastQty: 0}
  - C sells 2000 at 10.00
  - C expects Fill 2000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 8000, CumQty: 3000,
       LeavesQty: 5000, LastQty: 2000}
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
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.00}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 7000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 1000, LeavesQty: 9000}
  - B expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: X, OrdStatus: PendingReplace, CxlRejReason: AlreadyPending}
  - clock: +1.1 s
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 8000,
       CumQty: 1000, LeavesQty: 7000}
  - C sells 2000 XYZ at 10.00
  - C expects Fill 2000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 8000, CumQty: 3000,
       LeavesQty: 5000, LastQty: 2000}
