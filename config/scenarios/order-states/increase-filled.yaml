name: A filled order cannot be increased
rule: >-
  FIX 4.2 appendix D, D8, and FIX 4.4 volume 4, C.1.c. They allow a venue to accept or refuse, and
  we refuse.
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
  - C sells 10000 at 10.00
  - C expects Fill 10000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Fill, OrdStatus: Filled, OrderQty: 10000, CumQty: 10000, LeavesQty: 0,
       LastQty: 10000}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 12000, Price: 10.00}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Filled, CxlRejReason: TooLateToCancel}
  - book: {bids: []}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 10000 XYZ at 10.00
  - C expects Fill 10000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: Filled, OrderQty: 10000, CumQty: 10000, LeavesQty: 0,
       LastQty: 10000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 12000, Price: 10.00}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: Filled, CxlRejReason: TooLateToCancel}
  - book XYZ: {bids: []}
