"""Random days and fuzzed orders go through the gateway, and all that comes out is valid FIX."""

import os
import time
from contextlib import contextmanager, suppress
from types import SimpleNamespace

from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from exchange_sim import resources
from exchange_sim.gateway.inbound import Inbound
from exchange_sim.gateway.order_entry import order_tags as tags
from exchange_sim.gateway.order_entry import stock_tags
from exchange_sim.gateway.order_entry.tickets import read_ticket
from exchange_sim.gateway.outbound import Outbound
from exchange_sim.gateway.session.faults import Faults
from exchange_sim.market.market import Market
from exchange_sim.market.model import commands as c
from exchange_sim.market.model.prices import BUY, format_price
from exchange_sim.market.model.rejections import RejectionError
from exchange_sim.market.model.ticket import with_implied_terms
from exchange_sim.scheduler.scheduler import Scheduler
from exchange_sim.settings.models import SessionSettings
from tests.support.fix_clients import dictionaries_of
from tests.support.market import bundled_rulebook
from tests.support.market_days import (
    FIRST_DAY,
    FIRST_TIME,
    OWNERS,
    SECURITIES,
    Player,
    examples,
    random_days,
)
from tests.support.validation import assert_valid
from tests.support.wire import decode, encode

VERSIONS = ("FIX.4.2", "FIX.4.4")
HEADER = "34=1|49=A|52=20260305-12:00:00|56=B|"


def checking_session(heard, senders_of_later_tags, **terms):
    """Stands where a connection would, and validates whatever it is sent."""
    settings = SessionSettings(**terms)

    def send(msg_type, body):
        raw = encode(settings.fix_version, f"35={msg_type}|{HEADER}{body}")
        asked_for_it = settings.role == "orders" and settings.comp_id in senders_of_later_tags
        for dictionary in dictionaries_of(settings, released=not asked_for_it):
            assert_valid(raw, dictionary)
        heard.append((settings.comp_id, decode(raw)))

    return SimpleNamespace(
        settings=settings, name=settings.comp_id, logged_on=True, faults=Faults(), send=send
    )


@contextmanager
def gateway(rulebook, day_seed, start=FIRST_TIME):
    """Each broker has a trading session and a drop copy, between them in every dialect."""
    market, heard, sessions = Market(bundled_rulebook(rulebook), SECURITIES, day_seed), [], {}
    scheduler, outbound, senders_of_later_tags = Scheduler(market), Outbound(market), set()
    for turn, (broker, owner) in enumerate(OWNERS.items(), day_seed):
        for comp_id, role in ((owner, "orders"), (f"COPY{broker}", "drop_copy")):
            turn += role == "drop_copy"
            sessions[comp_id] = checking_session(
                heard,
                senders_of_later_tags,
                comp_id=comp_id,
                broker=broker,
                role=role,
                drop_copy="all",
                fix_version=VERSIONS[turn % 2],
                dialect=("tsx", "standard")[turn // 2 % 2],
                broadcasts=comp_id == "BROKER7",
            )
            outbound.add(sessions[comp_id])
    messages = []
    scheduler.publish = lambda outcome: messages.extend(outbound.messages(outcome))
    scheduler.start(FIRST_DAY, start)
    inbound = Inbound(scheduler, 1 << 30)

    def receive(owner, fields, text=""):
        """Only a session that sends what the released dictionaries lack may be sent it."""
        if tags.LATER_TMX_ECHOES & fields.keys() or fields.get("63") in ("11", "12"):
            senders_of_later_tags.add(owner)
        inbound.on_message(sessions[owner], fields, text)

    yield SimpleNamespace(scheduler=scheduler, receive=receive, sessions=sessions, heard=heard)
    for session, msg_type, body in messages:
        session.send(msg_type, body)


def as_fix(ticket):
    """The tags that a router would send for a ticket."""

    def code(table, meaning):
        return next((code for code, each in table.items() if each == meaning), None)

    priced = ticket.price is not None
    sides = ("8", "9") if ticket.cross else ("1", "1") if ticket.side == BUY else ("2", "5")
    fields = {
        "11": ticket.client_id,
        "55": ticket.symbol,
        "54": sides[ticket.short],
        "38": ticket.quantity,
        "40": "4" if ticket.stop_price else "2" if priced else "1",
        "44": priced and format_price(ticket.price),
        "99": ticket.stop_price and format_price(ticket.stop_price),
        "59": code(tags.DURATIONS, ticket.duration),
        "432": ticket.expires and f"{ticket.expires:%Y%m%d}",
        "111": ticket.display,
        "110": ticket.min_quantity,
        "6793": ticket.min_interaction,
        "21": code(tags.PROTECTIONS, ticket.protection),
        "18": ticket.post_only and "6",
        "6761": ticket.anonymous and "Y",
        "6757": ticket.jitney and "33",
        "6791": ticket.bypass and "Y",
        "7735": ticket.long_life and "Y",
        "7726": ticket.dark and "Y",
        "7723": code(tags.CONTRA_MIDPOINTS, ticket.contra_midpoint) or code(tags.PEGS, ticket.peg),
        "211": ticket.peg_offset and format_price(ticket.peg_offset),
        "7731": "4" if ticket.provide_dark else code(tags.SEEK_DARK, ticket.seek_dark),
        "7738": ticket.threshold_reprice and "1",
        "20221": ticket.cancel_below_minimum and "Y",
        "26003": ticket.display_range,
        "7713": code(tags.SELF_TRADE, ticket.self_trade),
        "7714": ticket.self_trade_key,
        "7739": code(tags.CONDITIONALS, ticket.conditional),
        "26002": ticket.invitation,
        "26001": ticket.closing_offset and "Y",
        "6773": code(tags.CROSSES, ticket.cross),
    }
    return {tag: str(value) for tag, value in fields.items() if value or tag == "38"}


def send_as_fix(venue, command):
    match command:
        case c.Enter(ticket, resent):
            owner, fields = ticket.owner, {"35": "D", "97": "NY"[resent]} | as_fix(ticket)
            read, problem = read_ticket(fields, owner, ticket.broker)
            if not problem and not ticket.cross and not (ticket.stop_price and not ticket.price):
                assert with_implied_terms(replace(read, echo="")) == with_implied_terms(
                    replace(ticket, echo="")
                )
        case c.Amend(owner, _, original_id, ticket):
            fields = {"35": "G", "41": original_id} | as_fix(ticket)
        case c.Cancel(owner, client_id, original_id):
            fields = {"35": "F", "11": client_id, "41": original_id}
        case c.AskStatus(ticket):
            owner, fields = ticket.owner, {"35": "H", "11": ticket.client_id, "790": "ask"}
        case _:
            with suppress(RejectionError):
                venue.scheduler.submit(command)
            return None
    venue.receive(owner, fields)
    return owner, fields["11"]


@examples(25)
@given(random_days(200))
def test_on_a_random_day_every_request_is_answered_in_valid_fix(day):
    requests = set()
    with gateway(day.rulebook, day.seed) as venue:
        player = Player(venue.scheduler)
        for step in day.steps:
            if (market_us := player.jump(step)) is not None:
                venue.scheduler.jump_to(market_us)
            requests.update(send_as_fix(venue, command) for command in player.commands(step))

    assert requests - {None} <= {(owner, message.get("11")) for owner, message in venue.heard}
    for _, report in venue.heard:
        assert report.get("6779") != "605"
        if report["35"] == "8" and report["151"] != "0":
            assert int(report["14"]) + int(report["151"]) == int(report["38"])


WORDS = (
    "Y N 0 1 2 3 4 5 6 7 8 9 B P M R x I S NM EM DM 00 01 02 03 CL 100 200 10000 150 10.00 "
    "10.01 9.99 0.005 -0.01 -1 -0 . .5 1e3 1_0 \xb2 00000000 20260305 99991231 ABC ONE "
    "C D XM 11 WT CS USD 20260305-15:00:01 99991231-23:59:59 00010101-00:00:00"
)
ODD_VALUES = st.one_of(
    st.sampled_from(WORDS.split()),
    st.sampled_from(["6 M", "9 0", "M R", " ", "9" * 19, "9" * 5_000, "0." + "0" * 5_000]),
    st.text(st.characters(min_codepoint=2, max_codepoint=255, exclude_characters="|"), min_size=1),
)
CHANGES = st.dictionaries(
    st.sampled_from(sorted(tags.ECHOED | stock_tags.ACTS | {"97", "50", "115", "100", "201"})),
    ODD_VALUES,
    max_size=4,
)
MESSAGES = st.tuples(st.sampled_from("DDDGGFH"), st.sampled_from(list(OWNERS.values())), CHANGES)


def test_fuzzed_orders_are_each_answered_in_valid_fix():
    """FUZZ_SECONDS=600 goes on with further seeds for ten minutes."""
    tried = 0

    def check(messages, turn):
        nonlocal tried
        asked = []
        with gateway(
            ("2022", "2026")[len(messages) % 2], turn, FIRST_TIME.replace(hour=10)
        ) as venue:
            for number, (msg_type, owner, changes) in enumerate(messages):
                fields = {"11": f"n{number}", "55": "ABC", "54": "12"[number % 2]}
                if msg_type in "DG":
                    fields |= {"38": "200", "40": "2", "44": "10.00", "60": "20260305-15:00:00"}
                if msg_type in "GF":
                    fields["41"] = f"n{number - 2}"
                fields |= changes
                header = "".join(
                    f"{t}={fields.pop(t)}|" for t in ("97", "50", "115") if t in fields
                )
                body = "".join(f"{tag}={value}|" for tag, value in fields.items())
                session = venue.sessions[owner]
                raw = encode(session.settings.fix_version, f"35={msg_type}|{HEADER}{header}{body}")
                try:
                    assert_valid(raw, resources.dictionary_path(session.settings.fix_version))
                except AssertionError:
                    continue  # the session layer rejects it, and the gateway never sees it
                venue.receive(owner, decode(raw), raw.decode("latin-1"))
                asked.append(owner)
        tried += len(asked)
        answers = [(owner, m) for owner, m in venue.heard if m["35"] in "89" and owner in asked]
        assert len(answers) >= len(asked)
        assert all(message.get("6779") != "605" for _, message in answers)

    end_s, rounds = time.monotonic() + float(os.environ.get("FUZZ_SECONDS", 0)), 0
    while not rounds or time.monotonic() < end_s:
        options = settings(
            max_examples=200, deadline=None, database=None, suppress_health_check=list(HealthCheck)
        )
        strategies = (st.lists(MESSAGES, min_size=4, max_size=12), st.integers(0, 3))
        seed(rounds)(options(given(*strategies)(check)))()
        rounds += 1
    print(f"{rounds} rounds, {tried} messages reached the gateway")
    assert tried > 200
