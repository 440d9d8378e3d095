name: A midpoint peg trades at the middle of the quotes on two marketplaces
rule: TMX's dark liquidity guide. Pegs follow the protected NBBO.
tags: [marketplaces]
symbols:
  ABC: 10.00
marketplaces: [ALPHA]
brokers:
  A: 7
  B: 3
  C: 5
steps:
  - C buys 100 at 10.00
  - A buys 500 at 10.05: {7726: Y, 7723: M}
  - B sells 500 at 10.00: {7726: Y, 7723: M}
  # With no offer anywhere there is no midpoint.
  - A expects nothing
  - C sells 100 at 10.03 on ALPHA
  - A expects Fill 500 at 10.015
  - B expects Fill 500 at 10.015
