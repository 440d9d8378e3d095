"""Whole certification runs, many at a time on one event loop, with no HTTP."""

import asyncio
from dataclasses import asdict, dataclass, field

from exchange_sim.certification.order_state import Answer
from exchange_sim.certification.plan import load_plan
from exchange_sim.certification.report import report_of
from exchange_sim.certification.routes import Desk
from exchange_sim.certification.run import Instruction
from exchange_sim.settings.models import VenueSettings
from exchange_sim.venue.venue import Venue

AT_ONCE = 24
FIRM_UP_WINDOW_MS = 4_000  # so that only the planted delay misses it on a busy machine
VENUE = {
    "fix_port": 0,
    "rulebook": "2026",
    "rules": {"firm_up_window_ms": FIRM_UP_WINDOW_MS},
    "clock": {"date": "2026-03-02", "start": "10:00:00", "speed": 0},
    "symbols": [{"symbol": "CERT", "prior_close": "10.00", "moc": True}],
}


@dataclass
class Bug:
    """`case` must fail with a text that matches `says`. So must `also`, which provoke it too."""

    router: type
    case: str
    says: str
    also: list[str]


BUGS = []


def bug(case, says, also=""):
    def register(router):
        BUGS.append(Bug(router, case, says, also.split()))
        return router

    return register


@dataclass
class Graded:
    verdicts: dict = field(default_factory=dict)
    not_passed: dict = field(default_factory=dict)  # explanations, by case
    instructions: list = field(default_factory=list)
    report: object = None


async def grade(router_class, source="full", session=(), venue=(), **plan):
    router_session = {"comp_id": "ROUTER", "broker": 7, "fix_version": router_class.version}
    settings = VENUE | {"sessions": [router_session | dict(session)]} | dict(venue)
    venue, graded, inbox = Venue(VenueSettings.model_validate(settings)), Graded(), asyncio.Queue()
    await venue.start()
    router = router_class(venue.acceptor.port)

    async def follow():
        while True:
            instruction = await inbox.get()
            if isinstance(instruction, Instruction):
                graded.instructions.append(instruction)
                if answer := await router.obey(asdict(instruction)):
                    run.answer(Answer(number=instruction.number, **answer))

    usual = {"required_tags": [6750], "time_limit_s": 15, "connect_limit_s": 15}
    run = Desk(venue, inbox.put_nowait).begin(load_plan(source, **usual | plan))
    following = asyncio.create_task(follow())
    while run.running:
        await run.changed.wait()
    if following.done():
        following.result()
    following.cancel()
    router.disconnect()
    graded.report = report_of(run)
    await venue.stop()
    for name, entry in run.entries.items():
        graded.verdicts[name] = entry.state
        if entry.state != "passed":
            graded.not_passed[name] = entry.attempts[-1].explanation
    return graded


def grade_now(router_class, source=None, **changes):
    return asyncio.run(grade(router_class, source, **{"required_tags": []} | changes))


def grade_all(router_classes):
    async def main():
        turns = asyncio.Semaphore(AT_ONCE)

        async def in_turn(router_class):
            async with turns:
                return await grade(router_class)

        return await asyncio.gather(*map(in_turn, router_classes), return_exceptions=True)

    return dict(zip(router_classes, asyncio.run(main()), strict=True))
