"""What a symbol's suffixes say about its security: `ABC.DB.U` is a debenture in US dollars."""

from typing import Final, Literal

from exchange_sim.market.model.prices import board_lot

DEBENTURE_LOT: Final = 1_000


def is_debenture(symbol: str) -> bool:
    return "DB" in symbol.upper().split(".")[1:]


def usual_currency(symbol: str) -> Literal["CAD", "USD"]:
    return "USD" if symbol.upper().endswith(".U") else "CAD"


def usual_board_lot(symbol: str, prior_close: int) -> int:
    return DEBENTURE_LOT if is_debenture(symbol) else board_lot(prior_close)
