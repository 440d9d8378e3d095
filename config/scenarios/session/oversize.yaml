name: A message over the size limit ends the session
rule: Our limit of 64 KiB. The Logout gives the reason.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: 2
steps:
  - A sends raw: 8=FIX.4.2|9=9999999|35=D|
  - A expects Logout: {Text: <contains limit>}
  - A expects disconnect
