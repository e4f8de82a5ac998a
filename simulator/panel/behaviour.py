"""The ways in which panels differ, by their guides and by related makers' notes."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from ..device import Behaviour


@dataclass(kw_only=True, eq=False, repr=False)
class PanelBehaviour(Behaviour):
    """Constructor keywords of a panel, and attributes to change at any time."""

    warm_up: float = 10.0
    standby_closes_port: bool = True

    # ID 02 acknowledges with 402+, with 401+, or with a bare +.
    ack_style: Literal["id", "01", "bare"] = "id"
    # Refuses with 802-xxxx, repeating the code and value.
    long_refusal: bool = False
    # Answers a power command with a report, such as 801rl001.
    reports_power: bool = False
    # Goes to standby without acknowledging it.
    closes_before_ack: bool = False
    # What becomes of replies for `input_change_time` after the source changes.
    after_input_change: Literal["normal", "lost", "garbled"] = "normal"
    input_change_time: float = 1.5
    # Reports what `remote` and `press_power` change.
    unasked_reports: bool = False
    # "full" makes the serial number and firmware fill all 14 bytes.
    padding: Literal["nul", "space", "full"] = "nul"
    # Sends the guides' wrong length bytes: 40 for firmware, 38 for five digits.
    misprinted_lengths: bool = False
    # Refuses, rather than ignores, a line that is not a packet.
    refuses_garbage: bool = False

    # In standby it answers nothing at all, though power-on still works.
    standby_silent: bool = False
    standby_gives_model: bool = False
    # Whether signage's "Monitor On" also does what its "System On" does.
    picture_on_wakes: bool = False
    # "refuse" answers a power read with on, and refuses the rest.
    warm_up_answer: Literal["silent", "refuse"] = "silent"

    # "short" is four digits; "long" starts with a byte that picks the board.
    thermal_form: Literal["none", "short", "long", "both"] = "none"
    clock_enabled: bool = True
    # Keys of `state` whose rows this unit refuses although its guide has them.
    lacks: Collection[str] = ()
