"""Parsing a long form costs the browser as much as the calculation does, so unchanged folds are not sent again."""

from pulleycalc.render.markup import NOTHING, Html, markup

from .browser import Browser


class Folds:
    def __init__(self, browser: Browser) -> None:
        self._browser = browser
        self._shown: dict[str, Html] = {}  # by id, as the browser last had them
        self._drawing: dict[str, Html] = {}

    def begin(self, fresh: bool) -> None:
        """Start a redraw. A fresh page replaces everything, so it is drawn whole."""
        self._drawing = {}
        if fresh:
            self._shown = {}

    def unless_unchanged(self, element_id: str, fold: Html, mark: Html = NOTHING) -> Html:
        """The fold, or a mark that tells the browser to keep the one it has. Any other element gives its own `mark`."""
        self._drawing[element_id] = fold
        if self._shown.get(element_id) == fold and self._browser.holds(element_id):
            return mark or markup('<details id="{}" data-keep></details>', element_id)
        return fold

    def finish(self) -> None:
        """The browser has the page. A redraw that fails never gets here, and so is not remembered."""
        self._shown = self._drawing
