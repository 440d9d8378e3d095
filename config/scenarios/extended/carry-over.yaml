name: An order at the last sale carries into the extended session
rule: Rule C.2.55(5)(c), 2011 notice. Crosses there meet no interference, by rule C.2.06(2)(d).
tags: [extended, notice-2011]
start: 15:59
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - A buys 300 at 10.00
  - clock: 16:15
  - A sends NewOrderSingle: {Side: Cross, OrderQty: 1000, Price: 10.00, CrossType: ExtendedSession}
  - A expects Accepted
  - A expects Accepted
  - A expects Fill 1000 at 10.00: {Side: Buy}
  - A expects Fill 1000 at 10.00: {Side: Sell}
  - B sells 300 at 10.00
  - B expects Fill 300 at 10.00
  - A expects Fill 300 at 10.00
