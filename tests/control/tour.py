"""A day that calls every route of the first release, and keeps the answers.

released_answers.json holds what that release answered. It is never written again.
"""

from tests.support.venues import venue_in_thread

INSTRUCTIONS = [
    {"duration": "gtd", "expires": "2026-03-05", "display": 100, "long_life": True},
    {"stop_price": "10.50", "price": "10.50", "anonymous": True, "trader": "T1"},
    {"peg": "primary", "peg_offset": "-0.01", "min_quantity": 200, "jitney": True},
    {"protection": "reprice", "post_only": True, "self_trade": "newest", "self_trade_key": "K"},
    {"duration": "close", "price": None},
    {"quantity": 50},
    {"side": "sell_short", "price": "10.04", "short_exempt": True},
    {"conditional": "conditional", "quantity": 20_000, "price": None},
    {"conditional": "conditional", "quantity": 20_000, "price": None, "side": "sell"},
]


def tour():
    answers = []
    with venue_in_thread() as venue:

        def call(method, path, body=None):
            response = venue.http.request(method, path, json=body)
            answers.append([f"{method} {path}", response.status_code, response.json()])
            return response.json()

        def enter(**terms):
            order = {"broker": 3, "symbol": "ABC", "side": "buy", "quantity": 300, "price": "10.00"}
            return call("POST", "/api/orders", order | terms)

        call("GET", "/health")
        call("POST", "/api/clock", {"advance": 0.5})
        call("PUT", "/api/symbols/ABC/away-quote", {"bid": "9.90"})
        first = enter()["order_id"]
        orders = [enter(**terms) for terms in INSTRUCTIONS]
        enter(side="sell", quantity=200, broker=4)
        enter(price="10.001")
        enter(quantity="many")
        call("GET", "/api/symbols/ABC/hidden")
        trade = call("GET", "/api/trades")["trades"][0]["trade_id"]
        call("POST", f"/api/trades/{trade}/correct", {"price": "9.99"})
        call("POST", f"/api/trades/{trade}/bust")
        call("POST", f"/api/orders/{orders[0]['order_id']}/cancel")
        call("DELETE", f"/api/orders/{first}")
        call("POST", f"/api/orders/{first}/cancel")
        call("GET", f"/api/orders/{first}")
        call("POST", "/api/traders/3/T1/suspend")
        call("POST", "/api/traders/3/T1/reinstate")
        call("POST", "/api/symbols", {"symbol": "NEW", "prior_close": "0.095"})
        call("POST", "/api/symbols/NEW/halt", {"full": True})
        call("POST", "/api/symbols/NEW/resume")
        call("POST", "/api/clock", {"to": "15:50:00"})
        for path in ("orders?limit=3", "traders", "symbols", "symbols/ABC", "symbols/NONE"):
            call("GET", f"/api/{path}")
        call("GET", "/api/symbols/ABC/imbalances")
        call("GET", "/api/symbols/ABC/calls")
        call("POST", "/api/sessions", {"comp_id": "B2", "broker": 2, "password": "secret"})
        call("POST", "/api/sessions/B2/faults", {"kind": "delay", "seconds": 2})
        call("PUT", "/api/sessions/B2/sequence-numbers", {"next_in": 5})
        call("DELETE", "/api/sessions/B2/faults")
        call("POST", "/api/sessions/B2/logout")
        call("POST", "/api/sessions/B2/disconnect")
        call("GET", "/api/sessions")
        venue.log_on()
        call("GET", "/api/messages?fields=true&limit=1")
        call("POST", "/api/reset")
    return answers
