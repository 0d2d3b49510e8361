"""Two named options of one design. The form shows the one that is picked, and only that one is ordered or quoted."""

from pulleycalc.jobs.design import Design, Options
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.web.forms import Forms
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result

from .tool import ToolPage


class OptionsPage(ToolPage):
    _other: tuple[Design, Result | None] | None = None  # the option that is not picked, as it was last worked out

    def _other_result(self, design: Design) -> Result | None:
        if self._other is None or self._other[0] is not design:
            forms = Forms.of(design, self.visit.marks)
            try:
                self._other = design, self.calculator.run(forms.inputs(), design.units, forms.main.marks)
            except InputError:
                self._other = design, None
        return self._other[1]

    def options_html(self) -> Html:
        """The box is always there, so that what follows it keeps its place."""
        options, content = self.forms.options, NOTHING
        if options:
            from pulleycalc.render.options import options_html  # few visits compare

            content = options_html(options, self.result, self._other_result(options.other))
        return markup('<section id="comparing" class="stack" aria-label="Options" tabindex="-1">{}</section>', content)

    def on_input(self, name: str, text: str) -> None:
        options = self.forms.options
        if options and name in ("option.a", "option.b"):
            names = (text, options.names[1]) if name == "option.a" else (options.names[0], text)
            self.change(self.forms.with_options(options._replace(names=names)))
        elif self.saved and name in ("item.name", "item.notes"):
            self.saved.describe(name.removeprefix("item."), text)
            self.visit.needs_drawing = not self.visit.typing  # only the heading changes

    def _option(self, options: Options, index: int) -> Forms:
        """One of the two, on its own."""
        return self.forms.with_options(None) if index == options.picked else Forms.of(options.other, self.visit.marks)

    def do_compare(self, _: str) -> None:
        if self.forms.options is None:
            self.change(self.forms.with_options(Options(("", ""), 1, self.forms.design)))
        self.visit.focus = "#comparing"

    def do_pick(self, index: str) -> None:
        options = self.forms.options
        if options and int(index) != options.picked:
            other = self._option(options, options.picked).design
            picked = self._option(options, int(index)).with_options(Options(options.names, int(index), other))
            self.change(picked, is_other_option=True)
        self.visit.focus = "#comparing"

    def do_keep_only(self, index: str) -> None:
        if options := self.forms.options:
            said = f"{options.title(1 - int(index))} is removed."
            self.change(self._option(options, int(index)), said, is_other_option=int(index) != options.picked)
