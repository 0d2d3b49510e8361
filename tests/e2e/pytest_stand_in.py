"""Just enough of pytest to run plain tests in the browser, where importing the real one would hide missing modules."""

import importlib
import re
import sys
import traceback


class approx:
    def __init__(self, expected, rel=None, abs=None):
        self.expected, self.rel, self.abs = expected, rel, abs

    def __eq__(self, found):
        if isinstance(self.expected, dict):
            return found.keys() == self.expected.keys() and all(
                self._like(self.expected[key]) == found[key] for key in found
            )
        if isinstance(self.expected, list | tuple):
            return all(self._like(one) == other for one, other in zip(self.expected, found, strict=True))
        if isinstance(self.expected, str | None):
            return found == self.expected
        relative = self.rel if self.rel is not None else 1e-6 if self.abs is None else 0
        return abs(found - self.expected) <= max(relative * abs(self.expected), self.abs or 1e-12)

    def _like(self, expected):
        return approx(expected, self.rel, self.abs)


class raises:
    def __init__(self, kind, match=""):
        self.kind, self.match = kind, match

    def __enter__(self):
        return self

    def __exit__(self, kind, value, _):
        assert kind, f"{self.kind.__name__} was not raised"
        self.value = value
        return isinstance(value, self.kind) and bool(re.search(self.match, str(value)))


class mark:
    @staticmethod
    def parametrize(names, rows, ids=None):
        keys = names.replace(",", " ").split() if isinstance(names, str) else names
        cases = [dict(zip(keys, row if keys[1:] else [row], strict=True)) for row in rows]

        def add(test):
            test.cases = [earlier | case for earlier in getattr(test, "cases", [{}]) for case in cases]
            return test

        return add


def run(module):
    """How many of a module's tests ran, and the tracebacks of those that failed."""
    sys.modules["pytest"] = sys.modules[__name__]
    count, failures = 0, []
    for name, test in vars(importlib.import_module(module)).items():
        for case in getattr(test, "cases", [{}]) if name.startswith("test_") else ():
            count += 1
            try:
                test(**case)
            except Exception:
                failures.append(traceback.format_exc())
    return [count, failures]
