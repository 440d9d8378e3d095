name: A correction changes a fill's price in both versions
rule: TMX's guide. The report names the fill that it corrects.
tags: [services]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00
  - B sells 100 at 9.95
  - A expects Fill 100 at 10.00: {OrderID: <capture order>, ExecID: <capture buy>}
  - B expects Fill 100 at 10.00: {ExecID: <capture sell>}
  - venue corrects last trade of $order: {price: 9.98}
  - A expects ExecutionReport: {ExecTransType: Correct, ExecRefID: $buy, LastPx: 9.98, AvgPx: 9.98}
  - B expects ExecutionReport: {ExecType: TradeCorrect, ExecRefID: $sell, LastPx: 9.98, AvgPx: 9.98}
