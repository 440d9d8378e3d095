name: The venue reduces an order
rule: >-
  FIX 4.2 appendix D, D21, and FIX 4.4 volume 4, E.1.d. Self-trade prevention is the cause here.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - A sells 1000 at 10.00: {ClOrdID: own, SelfTradePrevention: Decrement, SelfTradeKey: desk}
  - A sends NewOrderSingle:
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, SelfTradePrevention: Decrement,
       SelfTradeKey: desk}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 9000, CumQty: 0, LeavesQty: 9000,
       LastQty: 0, ExecRestatementReason: QuantityReduced}
  - A expects ExecutionReport:
      {ClOrdID: own, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 1000, CumQty: 0,
       LeavesQty: 0, LastQty: 0}
  - C sells 9000 at 10.00
  - C expects Fill 9000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Fill, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000, LeavesQty: 0,
       LastQty: 9000}
  # FIX 4.4
  - B sells 1000 XYZ at 10.00: {ClOrdID: own, SelfTradePrevention: Decrement, SelfTradeKey: desk}
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00,
       SelfTradePrevention: Decrement, SelfTradeKey: desk}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Restated, OrdStatus: New, OrderQty: 9000, CumQty: 0, LeavesQty: 9000,
       ExecRestatementReason: QuantityReduced}
  - B expects ExecutionReport:
      {ClOrdID: own, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 1000, CumQty: 0,
       LeavesQty: 0}
  - C sells 9000 XYZ at 10.00
  - C expects Fill 9000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000, LeavesQty: 0,
       LastQty: 9000}
