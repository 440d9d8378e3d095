name: A session with a password needs it at logon
rule: Our setting. The password goes in tag 554, and is masked in every report.
tags: [session]
symbols:
  ABC: 10.00
brokers:
  A: {broker: 2, fix_version: FIX.4.4, password: open-sesame, logon: N}
steps:
  - A connects
  - A sends Logon: {Password: guess}
  - A expects disconnect
  - A numbers from 1
  - A logs on
