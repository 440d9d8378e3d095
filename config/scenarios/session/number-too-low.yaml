name: A number that is too low ends the session
rule: FIX session protocol. Without PossDupFlag it is a serious error, at logon too.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4}
steps:
  - A buys 100 at 10.00
  - A sends NewOrderSingle: {MsgSeqNum: 2, Side: Buy, OrderQty: 100, Price: 10.00}
  - A expects Logout: {Text: <contains too low>}
  - A expects disconnect
  - A connects
  - A sends Logon: {MsgSeqNum: 1}
  - A expects Logout: {Text: <contains too low>}
  - A expects disconnect
  - book: {bids: [100 at 10.00]}
