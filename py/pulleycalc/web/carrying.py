"""What a hand-off fills in from the design that its calculator was left with."""

from pulleycalc.worksheet.result import Handoff

from .forms import Forms
from .links import drafted
from .page import Visit

# What the pulleys of one conveyor have in common.
_FRAME = (
    "face",
    "bearing_centers",
    "block_centers",
    "belt_width",
    "steel",
    "limits",
    "stock",
    "life",
    "target_life",
    "kind",
)


def carried_values(visit: Visit, handoff: Handoff) -> dict[str, str]:
    """The user's own sizes of the frame, where the hand-off has none, with the list that marks them."""
    draft = visit.drafts.of(handoff.calculator).value
    design = drafted(visit.drafts, handoff.calculator)
    if not (draft and design):
        return {}
    # Of a link that was only opened, nothing is the user's but what was carried into it.
    keys = [key for key in (_FRAME if draft.is_typed else design.carried) if key not in handoff.values]
    if not design.inputs.keys() & keys:
        return {}
    own = Forms.of(design, visit.marks).main.in_units(visit.units).own_values()
    carried = {key: own[key] for key in keys if key in own}
    return carried | {"carried": " ".join(carried)}
