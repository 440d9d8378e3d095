"""Reports that the log's client missed, and had to ask for again."""

from exchange_sim.fix.tags import MsgType
from exchange_sim.scripts.importing.rehearsal import Expected, Rehearsal
from exchange_sim.scripts.importing.script_text import Step


class Gaps:
    """Opens a gap in what an external broker is sent, and then expects it to notice."""

    def __init__(self, rehearsal: Rehearsal) -> None:
        self._rehearsal = rehearsal
        self._client = rehearsal.client
        self._is_open = False

    def lose(self, expected: Expected) -> None:
        """Drop a report on the wire, by a fault just before the step that causes it."""
        steps = self._rehearsal.steps
        at = next(at for at in reversed(range(len(steps))) if steps[at] is expected.step)
        cause = next(at for at in reversed(range(at)) if steps[at] is expected.cause)
        is_reject = expected.kind == "OrderCancelReject"
        msg_type = MsgType.OrderCancelReject if is_reject else MsgType.ExecutionReport
        earlier = sum(
            step.sentence.startswith(f"{self._client} expects")
            and step.sentence.endswith("OrderCancelReject") == is_reject
            for step in steps[cause:at]
        )
        before = steps[cause - 1].value if cause else None
        if isinstance(before, dict) and before.get("kind") == "drop":
            before["count"] = earlier - before["skip"] + 1
        else:
            terms = {"kind": "drop", "skip": earlier, "count": 1, "match": {"MsgType": msg_type}}
            steps.insert(cause, Step(f"fault {self._client}", terms))
        self._is_open = True

    def close(self) -> None:
        """The system sees a gap only when a later message comes, so make sure that one does."""
        if self._is_open:
            self._is_open = False
            self._rehearsal.write(Step(f"venue tests {self._client}"))
            self._rehearsal.write(Step(f"venue expects ResendRequest from {self._client}"))
