"""A narrated trading day, and a routing scene after it.

`day.yaml` and `routing.yaml` are ordinary scripts. `scenes` divides the messages that came back
among the scenes that their comments mark, and `narration` puts each message in a trader's words.
"""
