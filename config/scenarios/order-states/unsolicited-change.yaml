name: The venue changes the price of an order
rule: FIX 4.2 appendix D, D20, and FIX 4.4 volume 4, E.1.c. Order protection is the cause here.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  # FIX 4.2
  - away quote: {bid: 9.90, ask: 10.00}
  - A sends NewOrderSingle:
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, HandlInst: ProtectReprice}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0, Price: 9.99, ExecRestatementReason: Repriced}
  # FIX 4.4
  - away quote XYZ: {bid: 9.90, ask: 10.00}
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, HandlInst: ProtectReprice}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       Price: 9.99, ExecRestatementReason: Repriced}
