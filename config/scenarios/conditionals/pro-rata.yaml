name: Firm-ups share the contra volume pro rata at the midpoint
rule: 2021 conditional orders notice. Shares are rounded to board lots, and the rest is cancelled.
tags: [conditionals, example, notice-2021-conditionals]
symbols:
  ABC: 10.00
brokers:
  A: 2
  B: {broker: 3, fix_version: FIX.4.4}
  C: 5
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 40000 at 10.01: {ConditionalOrder: Conditional}
  - B buys 50000 at 10.01: {ConditionalOrder: Conditional}
  - C sells 75000 at 10.01: {ConditionalOrder: Conditional}
  - A expects Cancelled: {InvitationID: <capture a>, ExpireTime: <any>, ContraBroker: <absent>}
  - B expects Cancelled: {InvitationID: <capture b>}
  - C expects Cancelled: {InvitationID: <capture c>}
  - A buys 40000 at 10.01: {ConditionalOrder: FirmUp, InvitationID: $a}
  - B buys 50000 at 10.01: {ConditionalOrder: FirmUp, InvitationID: $b}
  - C sells 75000 at 10.01: {ConditionalOrder: FirmUp, InvitationID: $c}
  - A expects Fill 33300 at 10.01
  - A expects Cancelled: {CumQty: 33300}
  - B expects Fill 41700 at 10.01
  - B expects Cancelled: {CumQty: 41700}
  - C expects Fill 33300 at 10.01
  - C expects Fill 41700 at 10.01: {OrdStatus: Filled}
