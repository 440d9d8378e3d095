"""Who gets in, and what the log and the console say of those who do not."""

import shutil
import ssl
import subprocess

import pytest
from structlog.testing import capture_logs

from tests.support.echo import order, session, wait_until
from tests.support.wire import encode, utc

PASSWORD = "tres-secret"


def numbers(venue, comp_id="A"):
    return venue.call(lambda: (venue.sessions[comp_id].next_in, venue.sessions[comp_id].next_out))


@pytest.mark.parametrize(
    ("old", "new", "comp_id", "reason"),
    [
        ("49=A", "49=Z\x1b", "Z?", "SenderCompID(49) is Z?, expected one of A, B"),
        ("56=TSXV", "56=TSX", "A", "TargetCompID(56) is TSX, expected TSXV"),
        ("49=A", "49=B", "B", "BeginString(8) is FIX.4.2, expected FIX.4.4"),
        ("52=2", "52=1", "A", "expected UTC within 120 s of the venue's wall clock"),
        ("35=A", "35=D", "A", "is D, expected A, a Logon"),
        ("108=30", "108=-1", "A", "HeartBtInt(108) is -1"),
        ("98=0|", "", "A", "invalid Logon: Required tag missing: 98"),
        ("98=0", "98=0|9999=x", "A", "invalid Logon: Invalid tag number: 9999"),
        ("98=0", "98", "A", "garbled: field 8 is not tag=value"),
    ],
)
def test_a_failed_logon_says_what_was_expected(echo, old, new, comp_id, reason):
    echo.logon().logout()
    text = f"35=A|34=1|49=A|52={utc()}|56=TSXV|98=0|108=30|141=Y|"
    client = echo.connect()

    with capture_logs() as logs:
        client.send_raw(encode("FIX.4.2", text.replace(old, new)))
        assert client.until_closed() == []

    [failure] = echo.acceptor.logon_failures
    assert (failure.comp_id, failure.peer) == (
        comp_id,
        "{}:{}".format(*client.socket.getsockname()),
    )
    assert reason in failure.reason
    assert [entry["reason"] for entry in logs] == [failure.reason]
    assert comp_id == "Z?" or echo.sessions[comp_id].last_logon_failure == failure
    assert numbers(echo) == (3, 3)


def test_a_sequence_number_too_low_is_told_to_the_client(echo):
    echo.logon().logout()
    client = echo.connect()

    client.send("A", "98=0|108=30")

    reason = "MsgSeqNum too low, expecting 3 but received 1"
    assert [(each["35"], each["58"]) for each in client.until_closed()] == [("5", reason)]
    assert echo.sessions["A"].last_logon_failure.reason == reason
    assert echo.application.events == [("logon", "A"), ("logout", "A")]
    assert echo.logon(next_out=3).sync() == []


def test_a_second_connection_leaves_the_first_alone(echo):
    first, second = echo.logon(), echo.connect()

    second.send("A", "98=0|108=30|141=Y")
    assert second.until_closed() == []
    first.send("D", order("a"))

    assert first.expect("D")["34"] == "2"
    assert "already connected from 127.0.0.1" in echo.acceptor.logon_failures[0].reason


def test_only_the_latest_failures_are_kept(echo):
    for n in range(101):
        with echo.connect(f"C{n}") as client:
            client.send("A", "98=0|108=30")
            client.until_closed()

    assert [each.comp_id for each in echo.acceptor.logon_failures] == [
        f"C{n}" for n in range(1, 101)
    ]


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
@pytest.mark.parametrize("field", ["553=me|554=", f"95={len(PASSWORD)}|96="])
def test_password(start, tmp_path, version, field):
    venue = start([session("A", version, password=PASSWORD)], data_dir=tmp_path)
    observed = []
    venue.acceptor.observers.append(lambda *details: observed.append(details))

    with capture_logs() as logs:
        venue.logon(extra=field + PASSWORD).logout()
        for wrong in ("", field + PASSWORD.replace("t", "\xe9", 1)):
            client = venue.connect()
            client.send("A", f"98=0|108=30|141=Y|{wrong}")
            assert client.until_closed() == []

    reasons = [failure.reason.split(",")[0] for failure in venue.acceptor.logon_failures]
    assert reasons == ["no password", "wrong password"]
    assert numbers(venue) == (3, 3)
    venue.close()
    stored = b"".join(path.read_bytes() for path in tmp_path.iterdir())
    assert b"=***\x01" in stored
    assert "s-secret" not in f"{logs}{observed}{stored}"


@pytest.fixture(scope="module")
def tls(tmp_path_factory):
    """The venue's context and a client's."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is needed to make a certificate")
    pem = tmp_path_factory.mktemp("tls") / "venue.pem"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes"
    name = "-subj /CN=localhost -addext subjectAltName=DNS:localhost"
    key = pem.with_suffix(".key")
    command = [*request.split(), *name.split(), "-keyout", key, "-out", pem]
    subprocess.run(command, check=True, capture_output=True)
    server = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    server.load_cert_chain(pem, key)
    return server, ssl.create_default_context(cafile=pem)


def test_tls(start, tls):
    client = start(tls=tls[0]).logon(tls=tls[1])

    client.send("D", order("a", "58=" + "x" * 50_000))

    assert [message["58"] for message in client.logout()] == ["x" * 50_000]


def test_close_notify_ends_the_session_and_is_answered(start, tls):
    venue = start(tls=tls[0])
    client = venue.logon(tls=tls[1])

    plain = client.socket.unwrap()  # returns once the venue has sent its own

    assert plain.recv(1) == b""
    venue.wait_until_away()


def test_a_failed_handshake_gets_an_alert(start, tls):
    client = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    client.maximum_version = ssl.TLSVersion.TLSv1_2
    client.set_ciphers("ECDHE-RSA-AES128-GCM-SHA256")  # the venue's key is not RSA

    with pytest.raises(ssl.SSLError, match="ALERT_HANDSHAKE_FAILURE"):
        start(tls=tls[0]).connect(tls=client)


def test_tls_on_one_side_only_is_explained(start, tls):
    secure, plain = start(tls=tls[0]), start()

    client = secure.connect()
    client.send("A", "98=0|108=30")
    with pytest.raises(OSError):
        plain.connect(tls=tls[1])

    assert client.until_closed() == []
    assert "expected a TLS client" in secure.acceptor.logon_failures[0].reason
    assert "expected plain FIX" in plain.acceptor.logon_failures[0].reason


def test_the_handshake_counts_toward_the_logon_timeout(start, tls):
    venue = start(tls=tls[0], limits={"logon_timeout_s": 0.1})
    client = venue.connect()

    client.send_raw(b"\x16\x03\x01\x02\x00")

    assert client.until_closed() == []
    assert wait_until(lambda: venue.acceptor.logon_failures)[0].reason == "no Logon within 0.1 s"
