name: An order fills completely while its cancel is pending
rule: >-
  FIX 4.2 appendix D, D5, and FIX 4.4 volume 4, B.1.c. We depart from them: the last fill says
  Filled, not Pending Cancel.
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
  - C sells 5000 at 10.00
  - C expects Fill 5000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 5000, LastQty: 5000}
  - A sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingCancel, OrdStatus: PendingCancel,
       OrderQty: 10000, CumQty: 5000, LeavesQty: 5000, LastQty: 0}
  - C sells 5000 at 10.00
  - C expects Fill 5000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Fill, OrdStatus: Filled, OrderQty: 10000, CumQty: 10000, LeavesQty: 0,
       LastQty: 5000}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Filled, CxlRejReason: TooLateToCancel}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 5000 XYZ at 10.00
  - C expects Fill 5000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 5000, LastQty: 5000}
  - B sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingCancel, OrdStatus: PendingCancel,
       OrderQty: 10000, CumQty: 5000, LeavesQty: 5000}
  - C sells 5000 XYZ at 10.00
  - C expects Fill 5000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: Filled, OrderQty: 10000, CumQty: 10000, LeavesQty: 0,
       LastQty: 5000}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Filled, CxlRejReason: TooLateToCancel}
