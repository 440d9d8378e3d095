name: A cancel names an unknown order, and its ClOrdID is used up
rule: FIX 4.4 volume 4, B.1.f.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  # FIX 4.2
  - A sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Rejected, CxlRejReason: UnknownOrder, OrderID: NONE}
  - A sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X, PossResend: Y}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Rejected, CxlRejReason: UnknownOrder, OrderID: NONE}
  - A sends NewOrderSingle: {ClOrdID: Y, Side: Buy, OrderQty: 10000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: Rejected, OrdStatus: Rejected, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0, LastQty: 0, OrdRejReason: DuplicateOrder}
  - book: {bids: []}
  # FIX 4.4
  - B sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Rejected, CxlRejReason: UnknownOrder, OrderID: NONE}
  - B sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X, PossResend: Y}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Rejected, CxlRejReason: UnknownOrder, OrderID: NONE}
  - B sends NewOrderSingle: {ClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Rejected, OrdStatus: Rejected, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0, OrdRejReason: DuplicateOrder}
  - book XYZ: {bids: []}
