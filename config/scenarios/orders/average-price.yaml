name: AvgPx comes from the exact notional
rule: FIX. 100 at 10.01 and 200 at 10.02 cost $3,005, which is 10.016667 a share.
tags: [orders, pitfall]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - B sells 100 at 10.01
  - B sells 200 at 10.02
  - A buys 300 at 10.02
  - A expects Fill 100 at 10.01: {AvgPx: 10.01}
  - A expects Fill 200 at 10.02: {AvgPx: 10.016667, CumQty: 300}
  - B expects Fill 100 at 10.01
  - B expects Fill 200 at 10.02
