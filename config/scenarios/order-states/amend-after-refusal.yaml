name: An amendment is refused at once, and the next is accepted
rule: FIX 4.2 appendix D, D14, and FIX 4.4 volume 4, D.1.b.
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
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 8000, Price: 10.005}
  - A expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption}
  - C sells 2500 at 10.00
  - C expects Fill 2500 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3500,
       LeavesQty: 6500, LastQty: 2500}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Side: Buy, OrderQty: 6000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 6000,
       CumQty: 3500, LeavesQty: 2500, LastQty: 0}
  - C sells 1500 at 10.00
  - C expects Fill 1500 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Z, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 6000, CumQty: 5000,
       LeavesQty: 1000, LastQty: 1500}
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
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 8000, Price: 10.005}
  - B expects OrderCancelReject:
      {ClOrdID: Y, OrigClOrdID: X, OrdStatus: PartiallyFilled, CxlRejReason: ExchangeOption}
  - C sells 2500 XYZ at 10.00
  - C expects Fill 2500 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3500,
       LeavesQty: 6500, LastQty: 2500}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Z, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 6000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 6000,
       CumQty: 3500, LeavesQty: 2500}
  - C sells 1500 XYZ at 10.00
  - C expects Fill 1500 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Z, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 6000, CumQty: 5000,
       LeavesQty: 1000, LastQty: 1500}
