"""A system under test that does what each line of its input says. It shares no code with ours.

A line is a message such as `35=D|11=a`, or `exit STATUS`, `hang up`, `log on`, `mute`, `reject`
(the next report) or `print TEXT`.
"""

import os
import socket
import sys
import threading
import time

PORT, COMP_ID, TARGET = (*sys.argv[1:], "OMS", "TSXV")[:3] if len(sys.argv) == 2 else sys.argv[1:]
lock = threading.Lock()
state = {"number": 1, "mode": "", "socket": None}


def send(text):
    with lock:
        msg_type, _, body = text.partition("|")
        now = time.strftime("%Y%m%d-%H:%M:%S", time.gmtime())
        if msg_type in ("35=D", "35=F", "35=G"):
            body += f"|60={now}"
        header = f"{msg_type}|34={state['number']}|49={COMP_ID}|52={now}|56={TARGET}|"
        rest = f"{header}{body}|".replace("||", "|").replace("|", "\x01").encode()
        start = b"8=FIX.4.2\x019=%d\x01%s" % (len(rest), rest)
        state["number"] += 1
        state["socket"].sendall(b"%s10=%03d\x01" % (start, sum(start) % 256))


def listen(connection):
    data = b""
    while more := connection.recv(65536):
        data += more
        while (end := data.find(b"\x0110=")) >= 0 and len(data) >= end + 8:
            text, data = data[:end].decode(), data[end + 8 :]
            fields = dict(field.split("=", 1) for field in text.split("\x01"))
            if fields["35"] == "1" and state["mode"] != "mute":
                send(f"35=0|112={fields['112']}")
            elif fields["35"] == "8" and state["mode"] == "reject":
                send(f"35=3|45={fields['34']}|371=150|373=5")


def log_on():
    state["socket"] = socket.create_connection(("127.0.0.1", int(PORT)))
    threading.Thread(target=listen, args=(state["socket"],), daemon=True).start()
    send("35=A|98=0|108=30")


log_on()
for line in sys.stdin:
    line = line.strip()
    if line.startswith("exit"):
        print("giving up", flush=True)
        os._exit(int(line.split()[1]))
    elif line == "hang up":
        state["socket"].shutdown(socket.SHUT_RDWR)
    elif line == "log on":
        log_on()
    elif line.startswith("35="):
        send(line)
    else:
        state["mode"] = line
