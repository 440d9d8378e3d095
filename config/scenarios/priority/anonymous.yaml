name: An anonymous order has no broker preference, and is named 001
rule: Rule C.2.06(3)(a). Displayed orders earn broker preference only when both are attributed.
tags: [priority, notice-2022]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: 3
  S: {broker: 3, fix_version: FIX.4.4}
steps:
  - A buys 200 at 10.00
  - B buys 100 at 10.00
  - S sells 100 at 10.00: {Anonymous: Y}
  - S expects Fill 100 at 10.00: {ContraBroker: 002}
  - A expects Fill 100 at 10.00: {ContraBroker: 001}
