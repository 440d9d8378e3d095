name: An on-stop order waits, and then goes to work
rule: FIX 4.4 volume 4, E.1.f.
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
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, OrdType: StopLimit, StopPx: 10.05}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - book: {bids: []}
  - C sends NewOrderSingle: {Side: Cross, OrderQty: 100, Price: 10.05}
  - C skips ExecutionReport
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, OrdType: StopLimit,
       StopPx: 10.05}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - book XYZ: {bids: []}
  - C sends NewOrderSingle: {Symbol: XYZ, Side: Cross, OrderQty: 100, Price: 10.05}
  - C skips ExecutionReport
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
