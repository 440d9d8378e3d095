"""FIX orders in, and reports out.

`requests` turns an order, amendment, cancel or status request into a command, and `mass_requests`
does so for many orders at once. `tickets` reads an order's fields with the help of `fields`,
`instructions` and the tables in `order_tags` and `stock_tags`. `reports` writes the answers, with
the codes in `report_codes` and the order's own tags from `echo`.
"""
