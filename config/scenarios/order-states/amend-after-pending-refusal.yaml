name: A pending amendment is refused, and the next is accepted
rule: >-
  FIX 4.2 appendix D, D15, and FIX 4.4 volume 4, D.1.c. Long Life holds the request, which makes it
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
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 3000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000, LastQty: 0}
  - C sells 3500 at 10.00
  - C expects Fill 3500 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PendingReplace, OrderQty: 10000, CumQty: 3500,
       LeavesQty: 6500, LastQty: 3500}
  - clock: +1.1 s
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Side: Buy, OrderQty: 6000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 3500, LeavesQty: 6500, LastQty: 0}
  - clock: +1.1 s
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 6000,
       CumQty: 3500, LeavesQty: 2500, LastQty: 0}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 3000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 3500 XYZ at 10.00
  - C expects Fill 3500 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PendingReplace, OrderQty: 10000, CumQty: 3500,
       LeavesQty: 6500, LastQty: 3500}
  - clock: +1.1 s
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 6000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: PendingReplace, OrdStatus: PendingReplace,
       OrderQty: 10000, CumQty: 3500, LeavesQty: 6500}
  - clock: +1.1 s
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 6000,
       CumQty: 3500, LeavesQty: 2500}
