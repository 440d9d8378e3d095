"""Stands for the user's system: `replaying_client.py LOG PORT` sends a log's requests again.

It gives them other ClOrdIDs, as another run of a real system would, and asks for what it misses.
"""

import sys
from pathlib import Path

from tests.support.wire import WireClient, decode

NOT_REPEATED = {"8", "9", "10", "34", "35", "37", "49", "52", "56"}

logged = [decode(line) for line in Path(sys.argv[1]).read_bytes().splitlines()]
requests = [each for each in logged if each["35"] in ("D", "F", "G", "H")]
client = WireClient(int(sys.argv[2]), *(requests[0][tag] for tag in ("49", "56", "8")))
client.logon()
for request in requests:
    request |= {tag: f"again-{request[tag]}" for tag in ("11", "41") if tag in request}
    body = "|".join(f"{tag}={value}" for tag, value in request.items() if tag not in NOT_REPEATED)
    client.send(request["35"], body)
expected = 2
while message := client.receive():
    if int(message["34"]) > expected:
        client.send("2", f"7={expected}|16={int(message['34']) - 1}")
    expected = max(expected, int(message["34"]) + 1)
    if message["35"] == "1":
        client.send("0", f"112={message['112']}")
