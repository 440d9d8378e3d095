name: An opted-in dark order invites, and a firm-up sweeps the dark book
rule: 2021 conditional orders notice. The dark order keeps trading while the invitation is open.
tags: [conditionals, example, notice-2021-conditionals]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
  B: 3
  C: {broker: 5, fix_version: FIX.4.4}
  D: 7
steps:
  - away quote: {bid: 10.00, ask: 10.02}
  - A buys 10000 at 10.01: {Undisplayed: Y, PegType: Midpoint, ConditionalOrder: OptIn}
  - D buys 5000 at 10.01: {Undisplayed: Y, PegType: Midpoint}
  - B sells 15000 at 10.01: {ConditionalOrder: Conditional}
  - B expects Cancelled: {InvitationID: <capture invitation>}
  - C sells 1000 at 10.01: {Undisplayed: Y}
  - C expects Fill 1000 at 10.01
  - A expects Fill 1000 at 10.01
  - B sells 15000 at 10.01: {ConditionalOrder: FirmUpAndSweep, InvitationID: $invitation}
  - B expects Fill 9000 at 10.01
  - B expects Fill 5000 at 10.01
  - B expects Cancelled: {CumQty: 14000}
  - A expects Fill 9000 at 10.01: {OrdStatus: Filled}
  - D expects Fill 5000 at 10.01
