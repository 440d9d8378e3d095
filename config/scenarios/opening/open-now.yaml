name: Trading services open a delayed symbol
rule: >-
  TMX's guide, section 2.3.3. Its staff can open a delayed symbol. A market order's remainder is
  booked at the last sale.
tags: [opening]
start: 9:00
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 500 at market
  - B sells 200 at 10.03
  - clock: 9:40
  - A expects nothing
  - open ABC
  - A expects Fill 200 at 10.03
  - A expects Restated: {Price: 10.03, LeavesQty: 300}
  - B expects Fill 200 at 10.03
