"""What a run does not show, so that a pass is never taken for more than it is."""

from collections.abc import Collection

from exchange_sim.certification.case import needing
from exchange_sim.certification.catalogue import CASES, features_of
from exchange_sim.certification.plan import BY_NAME_ONLY, FEATURES, Plan
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.reports.results import Omission
from exchange_sim.settings.sessions import SessionSettings

STATE_NOT_CHECKED = (
    "Order state was not checked: a router that takes a dead order for a live one can pass this "
    "run. To check it, use --plan full or add the feature order_state, and have the harness "
    "answer the report intent."
)
NOT_IN_PLAN = "These features are not in the plan"
_ORDINARY = SessionSettings(comp_id="ROUTER", broker=1)
_UNUSUAL = SessionSettings(comp_id="ROUTER", broker=1, cancel_on_disconnect=True, rate_limit=1)


def omissions(
    plan: Plan, chosen: Collection[str], left_out: dict[str, str], bundled: Rulebook
) -> list[Omission]:
    """Those that the bundled rulebook and an ordinary session would allow make a pass partial."""
    features = features_of(plan)
    usual = [case for case in CASES.values() if not case.unmet(bundled, _ORDINARY)]
    named = {feature for name in plan.cases for feature in CASES[name].features}
    testable = {feature for case in usual for feature in case.features} - set(BY_NAME_ONLY)
    unasked = [name for name in FEATURES if name in testable and name not in features | named]
    others = [Omission(unasked, NOT_IN_PLAN)] if unasked else []
    if plan.cases:
        in_plan = (case.name for case in usual if features.issuperset(case.features))
        unnamed = [name for name in in_plan if name not in chosen]
        only = [Omission(unnamed, "Only the cases named were run", narrows=True)] if unnamed else []
        return only + others

    found: dict[str, Omission] = {}
    for name, why in left_out.items():
        case = CASES[name]
        if case not in usual and case.unmet(bundled, _UNUSUAL) and "routing" not in case.features:
            why = f"These are not part of rulebook {bundled.name}"
        hidden = case in usual or "routing" in case.features
        replaced = any(need.has_alternative and why == needing([need]) for need in case.needs)
        found.setdefault(why, Omission([], why, narrows=hidden and not replaced))
        found[why].names.append(name)
    return sorted([*found.values(), *others], key=lambda each: not each.narrows)
