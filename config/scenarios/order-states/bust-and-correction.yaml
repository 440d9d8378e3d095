name: One fill is busted, and another is corrected
rule: >-
  FIX 4.2 appendix D, D34, and FIX 4.4 volume 4, J.1.a. We depart from them: busted volume comes off
  the quantity, and does not work again.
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
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000, ExecID: <capture first_a>}
  - venue busts last trade of $order_a
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 9000, CumQty: 0, LeavesQty: 9000,
       ExecTransType: Cancel, ExecRefID: $first_a, LastQty: 1000}
  - C skips ExecutionReport
  - C sells 9000 at 10.00
  - C expects Fill 9000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Fill, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000, LeavesQty: 0,
       LastQty: 9000, ExecID: <capture second_a>}
  - venue corrects last trade of $order_a: {price: 9.99}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: Fill, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000, LeavesQty: 0,
       ExecTransType: Correct, ExecRefID: $second_a, LastQty: 9000, AvgPx: 9.99}
  - C skips ExecutionReport
  - book: {bids: []}
  # FIX 4.4
  - B sends NewOrderSingle: {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       OrderID: <capture order_b>}
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 1000,
       LeavesQty: 9000, LastQty: 1000, ExecID: <capture first_b>}
  - venue busts last trade of $order_b
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: TradeCancel, OrdStatus: New, OrderQty: 9000, CumQty: 0,
       LeavesQty: 9000, ExecRefID: $first_b, LastQty: 1000}
  - C skips ExecutionReport
  - C sells 9000 XYZ at 10.00
  - C expects Fill 9000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000, LeavesQty: 0,
       LastQty: 9000, ExecID: <capture second_b>}
  - venue corrects last trade of $order_b: {price: 9.99}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: TradeCorrect, OrdStatus: Filled, OrderQty: 9000, CumQty: 9000,
       LeavesQty: 0, ExecRefID: $second_b, LastQty: 9000, AvgPx: 9.99}
  - C skips ExecutionReport
  - book XYZ: {bids: []}
