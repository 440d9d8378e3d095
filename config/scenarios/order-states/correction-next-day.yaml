name: A fill of a GTC order is corrected on its second day
rule: >-
  FIX 4.2 appendix D, D36, and FIX 4.4 volume 4, J.1.c. Only the same day's trades can be corrected
  here.
date: 2026-03-02
symbols:
  ABC: 10.00
  XYZ: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 4
steps:
  # FIX 4.2
  - A sends NewOrderSingle:
      {ClOrdID: X, Side: Buy, OrderQty: 10000, Price: 10.00, TimeInForce: GoodTillCancel}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       LastQty: 0, OrderID: <capture order_a>}
  - C sells 2000 at 10.00
  - C expects Fill 2000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  # FIX 4.4
  - B sends NewOrderSingle:
      {ClOrdID: X, Symbol: XYZ, Side: Buy, OrderQty: 10000, Price: 10.00,
       TimeInForce: GoodTillCancel}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: New, OrdStatus: New, OrderQty: 10000, CumQty: 0, LeavesQty: 10000,
       OrderID: <capture order_b>}
  - C sells 2000 XYZ at 10.00
  - C expects Fill 2000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 2000,
       LeavesQty: 8000, LastQty: 2000}
  - clock: 2026-03-03 10:00
  # FIX 4.2
  - C sells 1000 at 10.00
  - C expects Fill 1000 at 10.00
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3000,
       LeavesQty: 7000, LastQty: 1000, ExecID: <capture fill_a>}
  - venue corrects last trade of $order_a: {quantity: 500}
  - A expects ExecutionReport:
      {ClOrdID: X, ExecType: PartialFill, OrdStatus: PartiallyFilled, OrderQty: 9500, CumQty: 2500,
       LeavesQty: 7000, ExecTransType: Correct, ExecRefID: $fill_a, LastQty: 500}
  - C skips ExecutionReport
  # FIX 4.4
  - C sells 1000 XYZ at 10.00
  - C expects Fill 1000 at 10.00
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: Trade, OrdStatus: PartiallyFilled, OrderQty: 10000, CumQty: 3000,
       LeavesQty: 7000, LastQty: 1000, ExecID: <capture fill_b>}
  - venue corrects last trade of $order_b: {quantity: 500}
  - B expects ExecutionReport:
      {ClOrdID: X, ExecType: TradeCorrect, OrdStatus: PartiallyFilled, OrderQty: 9500, CumQty: 2500,
       LeavesQty: 7000, ExecRefID: $fill_b, LastQty: 500}
  - C skips ExecutionReport
