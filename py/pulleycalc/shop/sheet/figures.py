"""How a sheet writes its sizes."""

from typing import NamedTuple

from pulleycalc.pulley.spec import Keyseat
from pulleycalc.quantities.notation import fraction, is_guarded, is_metric, padded, trade_size
from pulleycalc.quantities.units import INCH, MM, System
from pulleycalc.shop.limits import Band

ASSUMED = "*"
OURS = "†"
OUR_TOLERANCE = f"{OURS} This tolerance is ours, not from a catalog."


class Figures(NamedTuple):
    system: System
    estimated: frozenset[str] = frozenset()

    def size(self, length: float, *keys: str, fine: bool = False) -> str:
        """A bare size, as a fraction where it can be. It is marked if any of these inputs is estimated."""
        if self.system == "us":
            text = (fraction(length / INCH) or f"{length / INCH:.{4 if fine else 3}f}").replace(",", "")
        else:
            text = f"{length / MM + 1e-9:.2f}".rstrip("0").rstrip(".")
        if is_guarded(self.system):
            text = padded(text)
        return text + ASSUMED if self.estimated.intersection(keys) else text

    def _deviation(self, length: float) -> str:
        number, places = (length / INCH, 4) if self.system == "us" else (length / MM, 3)
        return f"{number + 1e-9:+.{places}f}".replace("-", "−") if abs(number) > 1e-7 else "+0"

    def diameter(self, size: float, key: str = "", band: Band | None = None) -> str:
        """A shaft's diameter, with the name that it is sold under if that is in the other units, and its limits."""
        is_foreign = is_metric(size) if self.system == "us" else not is_metric(size) and fraction(size / INCH)
        words = [f"Ø{self.size(size, key, fine=True)}", f"({trade_size(size, self.system)})" if is_foreign else ""]
        if band:
            limits = f"{self._deviation(band.upper)}/{self._deviation(band.lower)}"
            words += [band.name, limits + OURS if band.is_ours else limits]
        return " ".join(filter(None, words))

    def keyseat(self, keyseat: Keyseat) -> str:
        """A keyseat's width and depth."""
        return f"{self.size(keyseat.width)} W × {self.size(keyseat.depth)} DEEP"
