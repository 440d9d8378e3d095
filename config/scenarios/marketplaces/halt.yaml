name: A halt stops trading on every marketplace
rule: Our assumption. A halt applies to all marketplaces, and a lit book reopens with no call.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: [ALPHA]
brokers:
  A: 7
  B: 3
steps:
  - B sells 100 at 10.01 on ALPHA
  - halt ABC
  - A buys 100 at 10.01 on ALPHA
  - A expects nothing on ALPHA
  - resume ABC
  - A expects Fill 100 at 10.01 on ALPHA
  - B expects Fill 100 at 10.01 on ALPHA
