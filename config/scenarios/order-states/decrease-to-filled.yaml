name: An order cannot be decreased to what has filled, or to less
rule: >-
  FIX 4.2 appendix D, D11 and D12, and FIX 4.4 volume 4, C.3.b and C.3.c. We depart from them: the
  amendment is refused, and the order goes on.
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
  - C sells 7000 at 10.00
  - C expects Fill 7000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 7000,
       LeavesQty: 3000, LastQty: 7000}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 7000, Price: 10.00}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption,
       RejectNumber: 506}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Side: Buy, OrderQty: 6000, Price: 10.00}
  - A expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption,
       RejectNumber: 506}
  - book: {bids: [3000 at 10.00]}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 7000 XYZ at 10.00
  - C expects Fill 7000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 7000,
       LeavesQty: 3000, LastQty: 7000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 7000, Price: 10.00}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption,
       RejectNumber: 506}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 6000, Price: 10.00}
  - B expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption,
       RejectNumber: 506}
  - book XYZ: {bids: [3000 at 10.00]}
