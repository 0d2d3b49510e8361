"""A page with a calculation for each of a job's items. A long job's are made in slices, while nothing is typed."""

import time
from collections.abc import Callable, Sequence

from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.web.page import Page

_AT_ONCE = 8  # calculations that are not worth a progress bar
_SLICE, _REDRAW = 0.015, 0.5  # seconds


class SlicedPage(Page):
    left = 0  # calculations that are still to be made
    _most_left = 0
    _drawn_at = 0.0

    def work_left(self) -> Sequence[Callable[[], object]]:
        raise NotImplementedError

    def finish(self) -> None:
        for calculation in self.work_left():
            calculation()
        self.left = 0

    def refresh(self) -> None:
        was_left, self.left = self.left, len(self.work_left())
        self._most_left = max(self._most_left, self.left)
        if self.left > (0 if was_left else _AT_ONCE):
            self.visit.browser.when_idle()
        elif self.left:
            self.finish()

    def on_tick(self) -> None:
        work, until = list(self.work_left()), time.monotonic() + _SLICE
        had_work = bool(work)
        while work:
            work.pop(0)()
            if time.monotonic() >= until:
                break
        self.visit.needs_drawing = had_work and (not work or until - self._drawn_at > _REDRAW)
        if self.visit.needs_drawing:
            self._drawn_at = until

    def on_print(self) -> None:
        self.finish()

    def progress(self) -> Html:
        bar = markup(
            '<p class="line"><span>Working out the designs: {} to go.</span>'
            '<progress max="{}" value="{}" aria-label="Designs done"></progress></p>',
            self.left,
            self._most_left,
            self._most_left - self.left,
        )
        return markup('<div id="working-out" class="screen">{}</div>', bar if self.left else NOTHING)
