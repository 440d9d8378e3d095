name: A day order that has filled in part expires
rule: >-
  FIX 4.2 appendix D, D2, and FIX 4.4 volume 4, A.1.b. We depart from them: the report is a cancel,
  not Done for Day.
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
  - C sells 2000 at 10.00
  - C expects Fill 2000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - C sells 2000 XYZ at 10.00
  - C expects Fill 2000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  - clock: 17:00
  # FIX 4.2
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 0, LastQty: 0}
  # FIX 4.4
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 0}
