name: A fill of an expired order is corrected, and then busted
rule: FIX 4.4 volume 4, J.1.d.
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
       LastQty: 0, OrderID: <capture order_a>}
  - C sells 5000 at 10.00
  - C expects Fill 5000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 5000, LastQty: 5000, ExecID: <capture fill_a>}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       OrderID: <capture order_b>}
  - C sells 5000 XYZ at 10.00
  - C expects Fill 5000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 5000, LastQty: 5000, ExecID: <capture fill_b>}
  - clock: 17:00
  # FIX 4.2
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 0, LastQty: 0}
  - venue corrects last trade of $order_a: {quantity: 4000}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 4000,
       LeavesQty: 0, ExecTransType: Correct, ExecRefID: $fill_a, LastQty: 4000,
       ExecID: <capture correction_a>}
  - C skips ExecutionReport
  - venue busts last trade of $order_a
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0, ExecTransType: Cancel, ExecRefID: $correction_a, LastQty: 4000}
  - C skips ExecutionReport
  # FIX 4.4
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Canceled, OrdStatus: Canceled, OrderQty: 10000, CumQty: 5000,
       LeavesQty: 0}
  - venue corrects last trade of $order_b: {quantity: 4000}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: TradeCorrect, OrdStatus: Canceled, OrderQty: 10000, CumQty: 4000,
       LeavesQty: 0, ExecRefID: $fill_b, LastQty: 4000, ExecID: <capture correction_b>}
  - C skips ExecutionReport
  - venue busts last trade of $order_b
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: TradeCancel, OrdStatus: Canceled, OrderQty: 10000, CumQty: 0,
       LeavesQty: 0, ExecRefID: $correction_b, LastQty: 4000}
  - C skips ExecutionReport
