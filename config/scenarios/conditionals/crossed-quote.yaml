name: Nobody is invited while the NBBO is crossed
rule: TMX's guide. Invitations wait for a midpoint.
tags: [conditionals]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
steps:
  - away quote: {bid: 10.02, ask: 10.00}
  - A buys 10000 at market: {ConditionalOrder: Conditional}
  - B sells 10000 at market: {ConditionalOrder: Conditional}
  - A expects nothing
  - away quote: {bid: 10.00, ask: 10.02}
  - A expects Cancelled: {InvitationID: <any>}
  - B expects Cancelled: {InvitationID: <any>}
