"""The pages that search engines find: what fills index.html for the home page and each calculator, and their list."""

from pulleycalc import calculators
from pulleycalc.quantities.notation import written_for
from pulleycalc.render.markup import NOTHING, Html, attribute, escape, join, markup
from pulleycalc.web.shell import METHODS, brand, small_print
from pulleycalc.web.warming import whole_page

from .branding import Branding
from .method_text import method
from .sitemap import canonical
from .titles import page_title


def path_of(name: str) -> str:
    return f"calculators/{name}.html"


def home_parts(address: str, branding: Branding) -> dict[str, str]:
    return {
        "calculator": NOTHING,
        "base_uri": "none",
        "title": "Conveyor pulley and belt drive calculators",
        "description": "Conveyor pulley, shaft and belt drive calculators that work offline and show the math.",
        "head": canonical(address, "index.html"),
        "styles": NOTHING,
        "page": whole_page("home", "us", branding.settings),
        "method": NOTHING,
    }


def _method(name: str) -> Html:
    with written_for(has_decimal_comma=True):  # anyone may read it, so its thousands have no commas
        text = method(name)
    return markup(
        '<aside id="method" aria-labelledby="method-title"><details class="fold"><summary>'
        '<h2 id="method-title">{}: how it works</h2></summary><div class="method stack">{}</div></details></aside>\n',
        page_title(name).partition(" (")[0],
        text,
    )


def calculator_parts(name: str, app: str, address: str, branding: Branding) -> dict[str, str]:
    """Its <base> is the site's folder, so that every link that Python writes holds here too."""
    purpose = calculators.find(name).purpose
    return {
        "calculator": attribute("data-calculator", name),
        "base_uri": "self",
        "title": escape(page_title(name)),
        "description": escape(f"{purpose} Works offline, and shows the math and its sources."),
        "head": markup('<base href="../">\n') + canonical(address, path_of(name)),
        "styles": markup('<link rel="stylesheet" href="{}/static-page.css">\n', app),
        "page": whole_page(name, "us", branding.settings),
        "method": _method(name),
    }


def _group(task: str) -> Html:
    items = join(
        markup(
            '<li><a href="{}.html"><strong>{}</strong> <span>{}</span></a></li>', name, page_title(name), each.purpose
        )
        for name, each in calculators.directory().items()
        if each.task == task
    )
    return markup("<section><h2>{}</h2><ul>{}</ul></section>", task, items) if items else NOTHING


def calculator_list(app: str, address: str, branding: Branding) -> bytes:
    """It has no script."""
    return markup(
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">\n'
        '<title>{title} · {name}</title>\n<meta name="description" content="{about}">\n{canonical}'
        '<link rel="stylesheet" href="../{app}/page.css">\n<link rel="stylesheet" href="../{app}/static-page.css">\n'
        '{icon}\n</head>\n<body class="listing">\n'
        '<header class="masthead">{brand}</header>\n'
        '<main><div class="opening"><h1>{title}</h1><p>{about}</p></div>{groups}</main>\n'
        "<footer>{small_print}"
        '<p><a href="../NOTICES.txt">Licenses</a></p></footer>\n</body>\n</html>\n',
        title="All calculators, with their methods",
        about="Conveyor pulley and belt drive calculators, each with an example, its method and its sources.",
        canonical=canonical(address, METHODS),
        app=app,
        name=branding.name,
        icon=branding.icon_link("../"),
        brand=brand(branding.host, "../", "../"),
        groups=join(map(_group, calculators.TASKS)),
        small_print=small_print(branding.company),
    ).encode()
