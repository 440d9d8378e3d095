name: An amendment is refused, and so is the one that was built on it
rule: FIX 4.4 volume 4, D.2.c. In FIX 4.4, OrigClOrdID is the last one that was accepted.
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
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.005}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Side: Buy, OrderQty: 7000, Price: 10.00}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: New, CxlRejReason: ExchangeOption}
  - A expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: Y, OrdStatus: New, CxlRejReason: ExchangeOption}
  - book: {bids: [10000 at 10.00]}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.005}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 7000, Price: 10.00}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: New, CxlRejReason: ExchangeOption}
  - B expects OrderCancelReject:
      {ClOrdID: Z, OrigClOrdID: X, OrdStatus: New, CxlRejReason: ExchangeOption}
  - book XYZ: {bids: [10000 at 10.00]}
