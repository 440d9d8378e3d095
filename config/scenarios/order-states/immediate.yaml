name: A FOK order cannot fill, and an IOC order fills in part
rule: FIX 4.2 appendix D, D32 and D33, and FIX 4.4 volume 4, I.1.a and I.1.b.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - C sells 1000 at 10.00
  - A sends NewOrderSingle:
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, TimeInForce: FillOrKill}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0, LastQty: 0}
  - A sends NewOrderSingle:
      {ClOrdID: Y, Side: Buy, OrderQty: 10000, Price: 10.00, TimeInForce: ImmediateOrCancel}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 0, LastQty: 0}
  - C expects Fill 1000 at 10.00
  # FIX 4.4
  - C sells 1000 XYZ at 10.00
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, TimeInForce: FillOrKill}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0}
  - B sends NewOrderSingle:
      {ClOrdID: Y, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00,
       TimeInForce: ImmediateOrCancel}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 0}
  - C expects Fill 1000 at 10.00
