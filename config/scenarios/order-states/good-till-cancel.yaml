name: A GTC order fills, is increased and is cancelled on the next day
rule: >-
  FIX 4.2 appendix D, D27, D29 and D30, and FIX 4.4 volume 4, H.1.a, H.1.c and H.1.d. Their reports
  at the end and the start of a day are optional, and we send none.
date: 2026-03-02
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - A sends NewOrderSingle:
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, TimeInForce: GoodTillCancel}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - C sells 2000 at 10.00
  - C expects Fill 2000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00,
       TimeInForce: GoodTillCancel}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 2000 XYZ at 10.00
  - C expects Fill 2000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  - clock: 2026-03-03 10:00
  # FIX 4.2
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3000,
       LeavesQty: 7000, LastQty: 1000}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 15000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 15000,
       CumQty: 3000, LeavesQty: 12000, LastQty: 0}
  - A sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y}
  - A expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 15000,
       CumQty: 3000, LeavesQty: 0, LastQty: 0}
  # FIX 4.4
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3000,
       LeavesQty: 7000, LastQty: 1000}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 15000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 15000,
       CumQty: 3000, LeavesQty: 12000}
  - B sends OrderCancelRequest: {ClOrdID: Z, OrigClOrdID: Y}
  - B expects ExecutionReport:
      {ClOrdID: Z, OrigClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 15000,
       CumQty: 3000, LeavesQty: 0}
