"""Which instructions make sense together, and which of them a rulebook has."""

from functools import lru_cache
from itertools import permutations

from exchange_sim.market.model.prices import HALF_CENT
from exchange_sim.market.model.rejections import Rejection, RejectionError, RejectReason
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.market.model.ticket import FIRM_UPS, Ticket

CLOSE, OPEN, IOC, FOK = "MOC or LOC", "on open", "IOC", "FOK"
GOOD_TILL, GTD, EXPIRY = "GTC or GTD", "GTD", "an expiry date"
MARKET, LIMIT, STOP, ICEBERG = "a market order", "a limit price", "on-stop", "an iceberg display"
MIN_QUANTITY, INTERACTION = "MinQty", "a minimum interaction size"
PROTECTION, POST_ONLY, BYPASS, LONG_LIFE = "order protection", "post only", "bypass", "Long Life"
DARK, PEG, MIDPOINT, SEEK_DARK = "dark", "a peg", "a midpoint peg", "seek dark"
PRIMARY_OR_MARKET_PEG, IMPROVEMENT_PEG = "a primary or market peg", "a minimum improvement peg"
OFFSET = "a peg offset"
PREVENTION, MANAGEMENT, KEY = "self-trade prevention", "self-trade management", "a self-trade key"
CONDITIONAL, FIRM_UP, OPT_IN = "a conditional", "a firm-up", "a conditional opt-in"
INVITATION, CLOSING_OFFSET, CROSS = "an invitation id", "Closing Offset", "a cross"
EXPIRY_TIME, CANCEL_OLDEST, NO_MATCH = "an expiry time", "cancel oldest", "no match"
CONTRA_MIDPOINT, PROVIDE_DARK = "contra midpoint only plus (CMO+)", "provide dark liquidity"
NAV_CROSS, RANDOM_DISPLAY = "a net asset value cross", "a random display"
ODD_LOT, SHORT, SHORT_EXEMPT = (
    "an odd lot or mixed lot",
    "a short sale",
    "short-marking exempt (SME)",
)

_DURATIONS = {
    "close": [CLOSE], "open": [OPEN], "ioc": [IOC], "fok": [FOK],
    "gtc": [GOOD_TILL], "gtd": [GOOD_TILL, GTD],
}  # fmt: skip
_PEGS = {"midpoint": MIDPOINT, "improvement": IMPROVEMENT_PEG}
_CONDITIONALS = {"conditional": CONDITIONAL, "opt_in": OPT_IN, **dict.fromkeys(FIRM_UPS, FIRM_UP)}
_SELF_TRADES = {
    "newest": [PREVENTION], "oldest": [PREVENTION, CANCEL_OLDEST], "decrement": [PREVENTION],
    "manage": [MANAGEMENT], "no_match": [NO_MATCH, PREVENTION],
}  # fmt: skip

_BOOK_ONLY = {
    STOP, ICEBERG, INTERACTION, PROTECTION, POST_ONLY, LONG_LIFE, SEEK_DARK,
    CONTRA_MIDPOINT, PROVIDE_DARK,
}  # fmt: skip
_NOT_CONDITIONAL = _BOOK_ONLY | {
    CLOSE, OPEN, FOK, GOOD_TILL, BYPASS, PREVENTION, CROSS, ODD_LOT,
    PRIMARY_OR_MARKET_PEG, IMPROVEMENT_PEG,
}  # fmt: skip

# The first conflict found is the one named, so the more particular instruction comes first.
CONFLICTS: dict[str, set[str]] = {
    CONDITIONAL: _NOT_CONDITIONAL | {IOC},
    FIRM_UP: _NOT_CONDITIONAL | {EXPIRY_TIME},
    CLOSE: _BOOK_ONLY | {MIN_QUANTITY, BYPASS, DARK, PEG, OPT_IN, CROSS, EXPIRY_TIME},
    CROSS: _BOOK_ONLY | {OPEN, FOK, GOOD_TILL, MIN_QUANTITY, DARK, PREVENTION},
    CONTRA_MIDPOINT: {
        PRIMARY_OR_MARKET_PEG,
        IMPROVEMENT_PEG,
        PROVIDE_DARK,
        SEEK_DARK,
        OPT_IN,
        LONG_LIFE,
    },
    PROVIDE_DARK: {IOC, FOK, SEEK_DARK},
    DARK: {ICEBERG, BYPASS, OPEN, STOP, ODD_LOT},
    POST_ONLY: {IOC, FOK, OPEN, MARKET, STOP, SEEK_DARK},
    SEEK_DARK: {BYPASS, ODD_LOT},
    STOP: {IOC, FOK, OPEN},
    ICEBERG: {IOC, FOK},
    LONG_LIFE: {IOC, FOK, CANCEL_OLDEST},
    OPT_IN: {IOC, FOK},
    ODD_LOT: {FOK, MIN_QUANTITY},
    SHORT_EXEMPT: {SHORT},
}

# An instruction needs at least one of these beside it.
NEEDS: dict[str, tuple[str, ...]] = {
    PEG: (DARK,),
    OFFSET: (PRIMARY_OR_MARKET_PEG,),
    SEEK_DARK: (IOC, FOK),
    INTERACTION: (DARK, SEEK_DARK),
    MIN_QUANTITY: (DARK, IOC, FOK),
    OPT_IN: (MIDPOINT,),
    GTD: (EXPIRY, EXPIRY_TIME),
    EXPIRY: (GTD,),
    PREVENTION: (KEY,),
    MANAGEMENT: (KEY,),
    FIRM_UP: (INVITATION,),
    INVITATION: (FIRM_UP,),
    CLOSING_OFFSET: (CLOSE,),
    PROVIDE_DARK: (DARK,),
    NO_MATCH: (PROVIDE_DARK, SEEK_DARK),
    RANDOM_DISPLAY: (ICEBERG,),
}

_SWITCHES = {
    LONG_LIFE: "long_life",
    CLOSING_OFFSET: "closing_offset",
    **dict.fromkeys((CONDITIONAL, FIRM_UP, OPT_IN), "conditionals"),
    CONTRA_MIDPOINT: "contra_midpoint",
    **dict.fromkeys((PROVIDE_DARK, NO_MATCH), "provide_dark"),
    NAV_CROSS: "nav_crosses",
    RANDOM_DISPLAY: "random_display",
}
_ON_A_LIT_BOOK = {
    MARKET, IOC, FOK, ICEBERG, POST_ONLY, PROTECTION, ODD_LOT, SHORT, SHORT_EXEMPT, EXPIRY_TIME, KEY
}  # fmt: skip


def check(ticket: Ticket, rulebook: Rulebook, board_lot: int) -> None:
    given = instructions_of(ticket, board_lot)
    if not given:
        return
    for name in given:
        switched_off = name in _SWITCHES and not getattr(rulebook, _SWITCHES[name])
        if switched_off or (rulebook.lit_only and name not in _ON_A_LIT_BOOK):
            text = f"Rulebook {rulebook.name} does not have this instruction: {name}"
            raise RejectionError(RejectReason.NOT_IN_RULEBOOK, text)
    if rejection := _why_not_together(tuple(given)):
        raise RejectionError(*rejection)
    if ticket.price is None and (STOP in given or CLOSING_OFFSET in given):
        text = f"An order with {STOP if STOP in given else CLOSING_OFFSET} also needs {LIMIT}"
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    if ticket.peg == "market" and ticket.peg_offset > 0:
        text = "These cannot be combined: a market peg and an aggressive (positive) offset"
        raise RejectionError(RejectReason.CONFLICTING_INSTRUCTIONS, text)
    if ticket.peg_offset % HALF_CENT:
        raise RejectionError(RejectReason.OFF_TICK, "A peg offset must be a whole number of ticks")


@lru_cache(maxsize=1_024)  # few combinations are in use
def _why_not_together(given: tuple[str, ...]) -> Rejection | None:
    for one, other in permutations(given, 2):
        if other in CONFLICTS.get(one, ()):
            text = f"These cannot be combined: {one} and {other}"
            return Rejection(RejectReason.CONFLICTING_INSTRUCTIONS, text)
    for name in given:
        if name in NEEDS and not any(needed in given for needed in NEEDS[name]):
            text = f"An order with {name} also needs {' or '.join(NEEDS[name])}"
            return Rejection(RejectReason.MISSING_INSTRUCTION, text)
    return None


def instructions_of(ticket: Ticket, board_lot: int) -> list[str]:
    """Everything that makes this more than a day limit order for whole board lots."""
    given: list[str] = []
    if ticket.conditional:
        given.append(_CONDITIONALS[ticket.conditional])
    if ticket.duration != "day":
        given += _DURATIONS[ticket.duration]
    if ticket.dark:
        given.append(DARK)
    if ticket.peg:
        given += (PEG, _PEGS.get(ticket.peg, PRIMARY_OR_MARKET_PEG))
    elif ticket.price is None:
        given.append(MARKET)
    if ticket.self_trade:
        given += _SELF_TRADES[ticket.self_trade]
    if ticket.cross:
        given.append(CROSS)
    if ticket.cross == "nav":
        given.append(NAV_CROSS)
    if ticket.expires:
        given.append(EXPIRY)
    if ticket.expires_us is not None:
        given.append(EXPIRY_TIME)
    if ticket.stop_price is not None:
        given.append(STOP)
    if ticket.display is not None:
        given.append(ICEBERG)
    if ticket.display_range:
        given.append(RANDOM_DISPLAY)
    if ticket.min_quantity:
        given.append(MIN_QUANTITY)
    if ticket.min_interaction:
        given.append(INTERACTION)
    if ticket.protection != "directed":
        given.append(PROTECTION)
    if ticket.post_only:
        given.append(POST_ONLY)
    if ticket.bypass:
        given.append(BYPASS)
    if ticket.long_life:
        given.append(LONG_LIFE)
    if ticket.peg_offset:
        given.append(OFFSET)
    if ticket.seek_dark:
        given.append(SEEK_DARK)
    if ticket.provide_dark:
        given.append(PROVIDE_DARK)
    if ticket.contra_midpoint:
        given.append(CONTRA_MIDPOINT)
    if ticket.self_trade_key:
        given.append(KEY)
    if ticket.invitation:
        given.append(INVITATION)
    if ticket.closing_offset:
        given.append(CLOSING_OFFSET)
    if ticket.quantity % board_lot:
        given.append(ODD_LOT)
    if ticket.short:
        given.append(SHORT)
    if ticket.short_exempt:
        given.append(SHORT_EXEMPT)
    return given
