name: Status requests follow an order through its life
rule: >-
  FIX 4.2 appendix D, D25 and D26, and FIX 4.4 volume 4, G.1.b and G.1.c. An earlier ClOrdID comes
  back in OrigClOrdID.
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
  - A sends OrderStatusRequest: {ClOrdID: X, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       ExecTransType: Status, LastQty: 0, ExecID: 0}
  - C sells 2000 at 10.00
  - C expects Fill 2000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  - A sends OrderStatusRequest: {ClOrdID: X, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, ExecTransType: Status, LastQty: 0, ExecID: 0}
  - A sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Side: Buy, OrderQty: 12000, Price: 10.00}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 12000,
       CumQty: 2000, LeavesQty: 10000, LastQty: 0}
  - A sends OrderStatusRequest: {ClOrdID: X, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled,
       OrderQty: 12000, CumQty: 2000, LeavesQty: 10000, ExecTransType: Status, LastQty: 0,
       ExecID: 0}
  - C sells 10000 at 10.00
  - C expects Fill 10000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: Y, ExecType: Fill, OrdStatus: Filled, OrderQty: 12000, CumQty: 12000, LeavesQty: 0,
       LastQty: 10000}
  - A sends OrderStatusRequest: {ClOrdID: Y, Symbol: ABC, Side: Buy}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: <absent>, ExecType: Fill, OrdStatus: Filled, OrderQty: 12000,
       CumQty: 12000, LeavesQty: 0, ExecTransType: Status, LastQty: 0, ExecID: 0}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B sends OrderStatusRequest: {ClOrdID: X, Symbol: XYZ, Side: Buy}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: OrderStatus, OrdStatus: New, OrderQty: 10000, CumQty: 0,
       LeavesQty: 10000, ExecID: 0}
  - C sells 2000 XYZ at 10.00
  - C expects Fill 2000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  - B sends OrderStatusRequest: {ClOrdID: X, Symbol: XYZ, Side: Buy}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: OrderStatus, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, ExecID: 0}
  - B sends OrderCancelReplaceRequest:
      {ClOrdID: Y, OrigClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 12000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Replaced, OrdStatus: PartiallyFilled, OrderQty: 12000,
       CumQty: 2000, LeavesQty: 10000}
  - B sends OrderStatusRequest: {ClOrdID: X, Symbol: XYZ, Side: Buy}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: OrderStatus, OrdStatus: PartiallyFilled,
       OrderQty: 12000, CumQty: 2000, LeavesQty: 10000, ExecID: 0}
  - C sells 10000 XYZ at 10.00
  - C expects Fill 10000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: Y, ExecType: Trade, OrdStatus: Filled, OrderQty: 12000, CumQty: 12000, LeavesQty: 0,
       LastQty: 10000}
  - B sends OrderStatusRequest: {ClOrdID: Y, Symbol: XYZ, Side: Buy}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: <absent>, ExecType: OrderStatus, OrdStatus: Filled, OrderQty: 12000,
       CumQty: 12000, LeavesQty: 0, ExecID: 0}
