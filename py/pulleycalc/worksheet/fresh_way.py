"""A way to start that has nothing in common with a calculator's others, or with its example."""

from collections.abc import Mapping
from dataclasses import dataclass

from .fields import Choice, Option
from .values import is_blank


@dataclass(frozen=True, eq=False, repr=False)
class FreshWay(Choice[Option]):
    """A `way`, one of whose options is `fresh`. Every way takes that one's inputs, so they need a rule to imply it."""

    fresh: str = ""
    led_by: tuple[str, ...] = ()  # the keys that imply it, if all are given
    ruled_out_by: tuple[str, ...] = ()  # unless one of these is

    def implied_by(self, raw: Mapping[str, object]) -> dict[str, str]:
        """The choice of the fresh way, if these inputs imply it. Otherwise nothing."""
        is_led = not any(is_blank(raw.get(key)) for key in self.led_by)
        is_free = all(is_blank(raw.get(key)) for key in (self.key, *self.ruled_out_by))
        return {self.key: str(self.fresh)} if is_led and is_free else {}
