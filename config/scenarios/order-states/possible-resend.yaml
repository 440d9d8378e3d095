name: An order is sent again with PossResend
rule: FIX 4.2 appendix D, D31, and FIX 4.4 volume 4, F.1.b.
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
  - A sends NewOrderSingle: {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, PossResend: Y}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       ExecTransType: Status, LastQty: 0, ExecID: 0}
  - A sends NewOrderSingle: {ClOrdID: Y, Side: Buy, OrderQty: 15000, Price: 10.00, PossResend: Y}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: New, OrdStatus: New, OrderQty: 15000, CumQty: 0, LeavesQty: 15000,
       LastQty: 0}
  - book: {bids: [25000 at 10.00]}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, PossResend: Y}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: OrderStatus, OrdStatus: New, OrderQty: 10000, CumQty: 0,
       LeavesQty: 10000, ExecID: 0}
  - B sends NewOrderSingle:
      {ClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 15000, Price: 10.00, PossResend: Y}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: New, OrdStatus: New, OrderQty: 15000, CumQty: 0, LeavesQty: 15000}
  - book XYZ: {bids: [25000 at 10.00]}
