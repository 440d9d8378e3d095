"""Which instructions make sense together, and which of them a rulebook has."""

from itertools import permutations

from exchange_sim.market.model.prices import HALF_CENT
from exchange_sim.market.model.rejections import RejectionError, RejectReason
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

_BOOK_ONLY = {STOP, ICEBERG, INTERACTION, PROTECTION, POST_ONLY, LONG_LIFE, SEEK_DARK}
_NOT_CONDITIONAL = _BOOK_ONLY | {
    CLOSE, OPEN, FOK, GOOD_TILL, BYPASS, PREVENTION, CROSS, ODD_LOT,
    PRIMARY_OR_MARKET_PEG, IMPROVEMENT_PEG,
}  # fmt: skip

# The first conflict found is the one named, so the more particular instruction comes first.
CONFLICTS: dict[str, set[str]] = {
    CONDITIONAL: _NOT_CONDITIONAL | {IOC},
    FIRM_UP: _NOT_CONDITIONAL,
    CLOSE: _BOOK_ONLY | {MIN_QUANTITY, BYPASS, DARK, PEG, OPT_IN, CROSS},
    CROSS: _BOOK_ONLY | {OPEN, FOK, GOOD_TILL, MIN_QUANTITY, DARK, PREVENTION},
    DARK: {ICEBERG, BYPASS, OPEN, STOP, ODD_LOT},
    POST_ONLY: {IOC, FOK, OPEN, MARKET, STOP, SEEK_DARK},
    SEEK_DARK: {BYPASS, ODD_LOT},
    STOP: {IOC, FOK, OPEN},
    ICEBERG: {IOC, FOK},
    LONG_LIFE: {IOC, FOK},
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
    GTD: (EXPIRY,),
    EXPIRY: (GTD,),
    PREVENTION: (KEY,),
    MANAGEMENT: (KEY,),
    FIRM_UP: (INVITATION,),
    INVITATION: (FIRM_UP,),
    CLOSING_OFFSET: (CLOSE,),
}

_SWITCHES = {
    LONG_LIFE: "long_life",
    CLOSING_OFFSET: "closing_offset",
    **dict.fromkeys((CONDITIONAL, FIRM_UP, OPT_IN), "conditionals"),
}


def check(ticket: Ticket, rulebook: Rulebook, board_lot: int) -> None:
    given = instructions_of(ticket, board_lot)
    if not given:
        return
    for name in given:
        if name in _SWITCHES and not getattr(rulebook, _SWITCHES[name]):
            text = f"Rulebook {rulebook.name} does not have this instruction: {name}"
            raise RejectionError(RejectReason.NOT_IN_RULEBOOK, text)
    for one, other in permutations(given, 2):
        if other in CONFLICTS.get(one, ()):
            text = f"These cannot be combined: {one} and {other}"
            raise RejectionError(RejectReason.CONFLICTING_INSTRUCTIONS, text)
    for name in given:
        if name in NEEDS and not any(needed in given for needed in NEEDS[name]):
            text = f"An order with {name} also needs {' or '.join(NEEDS[name])}"
            raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    if ticket.price is None and (STOP in given or CLOSING_OFFSET in given):
        text = f"An order with {STOP if STOP in given else CLOSING_OFFSET} also needs {LIMIT}"
        raise RejectionError(RejectReason.MISSING_INSTRUCTION, text)
    if ticket.peg == "market" and ticket.peg_offset > 0:
        text = "These cannot be combined: a market peg and an aggressive (positive) offset"
        raise RejectionError(RejectReason.CONFLICTING_INSTRUCTIONS, text)
    if ticket.peg_offset % HALF_CENT:
        raise RejectionError(RejectReason.OFF_TICK, "A peg offset must be a whole number of ticks")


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
        given.append(MANAGEMENT if ticket.self_trade == "manage" else PREVENTION)
    flags = (
        ticket.cross, ticket.expires, ticket.stop_price is not None, ticket.display is not None,
        ticket.min_quantity, ticket.min_interaction, ticket.protection != "directed",
        ticket.post_only, ticket.bypass, ticket.long_life, ticket.peg_offset, ticket.seek_dark,
        ticket.self_trade_key, ticket.invitation, ticket.closing_offset,
        ticket.quantity % board_lot, ticket.short, ticket.short_exempt,
    )  # fmt: skip
    if any(flags):
        given += (name for name, flag in zip(_FLAG_NAMES, flags, strict=True) if flag)
    return given


_FLAG_NAMES = (
    CROSS, EXPIRY, STOP, ICEBERG,
    MIN_QUANTITY, INTERACTION, PROTECTION,
    POST_ONLY, BYPASS, LONG_LIFE, OFFSET, SEEK_DARK,
    KEY, INVITATION, CLOSING_OFFSET,
    ODD_LOT, SHORT, SHORT_EXEMPT,
)  # fmt: skip
