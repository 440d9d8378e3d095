"""Every case, and which of them a plan picks."""

from exchange_sim.certification.case import Case
from exchange_sim.certification.cases import (
    changes,
    closing,
    dark,
    order_types,
    recovery,
    services,
    session,
)
from exchange_sim.certification.plan import ALWAYS, FEATURES, Plan, check_name
from exchange_sim.market.model.rulebook import Rulebook
from exchange_sim.settings.errors import SettingsError
from exchange_sim.settings.models import SessionSettings

CASES = {
    case.name: case
    for module in (session, changes, recovery, order_types, dark, services, closing)
    for case in module.group.cases
}


def choose(
    plan: Plan, rulebook: Rulebook, settings: SessionSettings
) -> tuple[list[Case], dict[str, str]]:
    """The cases to run, and why others of the plan's features cannot be.

    A feature or case that was named and cannot be tested at all is a SettingsError.
    """
    for name in plan.cases:
        check_name("case", name, list(CASES))
    features = {*ALWAYS, *(plan.features or FEATURES)}
    wanted = [
        case
        for case in CASES.values()
        if (case.name in plan.cases if plan.cases else features.issuperset(case.features))
    ]
    left_out = {case.name: why for case in wanted if (why := case.unavailable(rulebook, settings))}
    chosen = [case for case in wanted if case.name not in left_out]
    cannot = f"cannot be certified for {settings.comp_id} under rulebook {rulebook.name}"
    if plan.cases and left_out:
        name, why = next(iter(left_out.items()))
        raise SettingsError(f"The case {name} {cannot}. {why}")
    for feature in () if plan.cases else plan.features:
        if not any(feature in case.features for case in chosen):
            why = next(left_out[case.name] for case in wanted if feature in case.features)
            raise SettingsError(f"The feature {feature} {cannot}. {why}")
    return chosen, left_out
