"""The market's vocabulary: prices, tickets, orders, commands, events and the rulebook."""
