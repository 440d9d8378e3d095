name: A status request names an unknown order
rule: FIX 4.2 appendix D, D24, and FIX 4.4 volume 4, G.1.a.
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  # FIX 4.2
  - A sends OrderStatusRequest: {ClOrdID: Y, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: Rejected, OrdStatus: Rejected, CumQty: 0, LeavesQty: 0,
       ExecTransType: Status, LastQty: 0, ExecID: 0, OrdRejReason: UnknownOrder, OrderID: NONE}
  # FIX 4.4
  - B sends OrderStatusRequest: {ClOrdID: Y, Symbol: XYZ, Side: Buy}
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: OrderStatus, OrdStatus: Rejected, CumQty: 0, LeavesQty: 0, ExecID: 0,
       OrdRejReason: UnknownOrder, OrderID: NONE}
