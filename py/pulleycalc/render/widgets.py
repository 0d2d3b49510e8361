"""Small pieces that pages are made of: links, buttons, folds, lists, tables and boxes."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from .markup import NOTHING, Html, attribute, flag, join, markup, prose


# A keystroke changes few of a page's pieces, so the commonest are cached. `typed` keeps text apart from equal markup.
@lru_cache(maxsize=128, typed=True)
def link(text: str, href: str, style: str = "") -> Html:
    return markup('<a class="{}" href="{}">{}</a>', style, href, text)


@lru_cache(maxsize=128, typed=True)
def button(text: str, action: str, argument: str | int = "", style: str = "", label: str = "") -> Html:
    """A button that calls the page's `do_<action>`. `label` is its spoken name, where the text is not enough."""
    return markup(
        '<button type="button" class="{}" data-do="{}" data-argument="{}"{}>{}</button>',
        style,
        action,
        argument,
        attribute("aria-label", label),
        text,
    )


def file_button(text: str, name: str, accept: str, most_bytes: int) -> Html:
    return markup(
        '<label class="button file">{}<input type="file" name="{}" accept="{}" data-most="{}"></label>',
        text,
        name,
        accept,
        most_bytes,
    )


def actions(*buttons: Html) -> Html:
    return markup('<div class="actions">{}</div>', join(buttons))


def fold(
    key: str, title: str, content: Html, *, start_open: bool = False, reveal: bool = False, style: str = ""
) -> Html:
    """A folded section. The reader's own opening and closing is kept, unless `reveal` forces it open."""
    return markup(
        '<details id="{key}" class="fold {style}"{open}{reveal}><summary>{title}</summary>{content}</details>',
        key=key,
        style=style,
        open=flag("open", start_open or reveal),
        reveal=flag("data-reveal", reveal),
        title=title,
        content=content,
    )


@lru_cache(maxsize=128, typed=True)
def _bullet(text: str) -> Html:
    return markup("<li>{}</li>", prose(text))


def bullets(texts: Iterable[str], style: str) -> Html:
    items = join(_bullet(text) for text in texts)
    return markup('<ul class="{}">{}</ul>', style, items) if items else NOTHING


@lru_cache(maxsize=128, typed=True)
def _pair(name: str, value: str) -> Html:
    return markup("<div><dt>{}</dt><dd>{}</dd></div>", name, value)


def pairs(entries: Iterable[tuple[str, str]], style: str = "pairs") -> Html:
    items = join(_pair(name, value) for name, value in entries)
    return markup('<dl class="{}">{}</dl>', style, items)


@lru_cache(maxsize=128, typed=True)
def _cell(content: Html) -> Html:
    return markup("<td>{}</td>", content)


def _row(cells: Sequence[Html], chosen: bool) -> Html:
    content = markup('<th scope="row">{}</th>{}', cells[0], join(map(_cell, cells[1:])))
    if chosen:
        return markup('<tr class="chosen" aria-current="true">{}</tr>', content)
    return markup("<tr>{}</tr>", content)


def html_table(title: str, columns: Sequence[str], rows: Iterable[Sequence[Html]], chosen: int | None = None) -> Html:
    """A table whose cells are already HTML. It scrolls sideways where the screen is too narrow."""
    return markup(
        '<div class="scroll" tabindex="0" role="group" aria-label="{title}"><table>'
        "<caption>{title}</caption><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>",
        title=title,
        head=join(markup('<th scope="col">{}</th>', column) for column in columns),
        body=join(_row(cells, index == chosen) for index, cells in enumerate(rows)),
    )


def table(title: str, columns: Sequence[str], rows: Iterable[Sequence[str]], chosen: int | None = None) -> Html:
    return html_table(title, columns, ([prose(cell) for cell in row] for row in rows), chosen)


def table_to_pick_from(title: str, columns: Sequence[str], rows: Iterable[Sequence[str]], chosen: int | None) -> Html:
    """A tap anywhere on a row calls the page's `do_take_row`. Its button is there to show that, and for a keyboard."""
    body = join(
        markup(
            '<tr class="{}" data-do="take_row" data-argument="{}"><th scope="row">{}</th>{}'
            '<td class="screen">{}</td></tr>',
            "chosen" if index == chosen else "",
            index,
            prose(name),
            join(_cell(prose(cell)) for cell in cells),
            button("Use", "take_row", index, label=f"Use {name}"),
        )
        for index, (name, *cells) in enumerate(rows)
    )
    return markup(
        '<table class="to-pick"><caption>{}</caption><thead><tr>{}<td class="screen"></td></tr></thead>'
        "<tbody>{}</tbody></table>",
        title,
        join(markup('<th scope="col">{}</th>', column) for column in columns),
        body,
    )


def text_box(name: str, label: str, text: str, most: int = 10_000, lines: int = 0, blank: str = "") -> Html:
    """A box for free text. With `lines`, it takes paragraphs. A box of one line shows `blank` while it is empty."""
    if lines:
        rows = min(max(lines, text.count("\n") + 1), 8)
        # A parser drops a textarea's first newline, so one is added for it to drop.
        box = markup(
            '<textarea id="in-{0}" name="{0}" maxlength="{1}" rows="{2}">\n{3}</textarea>', name, most, rows, text
        )
    else:
        box = markup(
            '<input id="in-{0}" name="{0}" maxlength="{1}" value="{2}" enterkeyhint="next"{3}>',
            name,
            most,
            text,
            attribute("placeholder", blank),
        )
    return markup('<div class="box"><label for="in-{}">{}</label>{}</div>', name, label, box)


def check_box(name: str, label: str, ticked: bool) -> Html:
    """It reports "yes", or nothing."""
    box = markup('<input type="checkbox" name="{}" value="yes"{}>', name, flag("checked", ticked))
    return markup('<label class="tick screen">{}<span>{}</span></label>', box, label)


def search_box(query: str, label: str, example: str) -> Html:
    return markup(
        '<div class="search" role="search"><label for="search">{}</label><input id="search" type="search" '
        'name="search" value="{}" placeholder="{}" maxlength="80" autocomplete="off"></div>',
        label,
        query,
        example,
    )


def tiles(entries: Iterable[tuple[str, str, str]], style: str = "") -> Html:
    """Links to pages, each a path, a title and a line about it."""
    items = join(
        markup('<li><a href="#/{}"><strong>{}</strong><span>{}</span></a></li>', path, title, about)
        for path, title, about in entries
    )
    return markup('<ul class="tiles {}">{}</ul>', style, items)
