name: An order with no fill is cancelled, at once or after a hold
rule: >-
  FIX 4.2 appendix D, D3, and FIX 4.4 volume 4, B.1.a. Long Life holds the request, which makes it
  pending.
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
  - A sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - A expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0, LastQty: 0}
  - A sends NewOrderSingle: {ClOrdID: P, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - A expects ExecutionReport:
      {ClOrdID: P, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0}
  - A sends OrderCancelRequest: {ClOrdID: Q, OrigClOrdID: P}
  - A expects ExecutionReport:
      {ClOrdID: Q, OrigClOrdID: P, ExecType: PendingCancel, OrdStatus: PendingCancel,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000, LastQty: 0}
  - clock: +1.1 s
  - A expects ExecutionReport:
      {ClOrdID: Q, OrigClOrdID: P, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0, LastQty: 0}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelRequest: {ClOrdID: Y, OrigClOrdID: X}
  - B expects ExecutionReport:
      {ClOrdID: Y, OrigClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0}
  - B sends NewOrderSingle:
      {ClOrdID: P, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00, LongLife: Y}
  - B expects ExecutionReport:
      {ClOrdID: P, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - B sends OrderCancelRequest: {ClOrdID: Q, OrigClOrdID: P}
  - B expects ExecutionReport:
      {ClOrdID: Q, OrigClOrdID: P, ExecType: PendingCancel, OrdStatus: PendingCancel,
       OrderQty: 10000, CumQty: 0, LeavesQty: 10000}
  - clock: +1.1 s
  - B expects ExecutionReport:
      {ClOrdID: Q, OrigClOrdID: P, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000,
       CumQty: 0, LeavesQty: 0}
