"""Another firm's page, to embed the calculators in."""

SCRIPT = b"""window.heard = [];
for (const kind of ["result", "quote"]) {
  addEventListener(`pulleycalc:${kind}`, (event) => heard.push({ kind, from: event.target.id, ...event.detail }));
}"""
STYLE = b""".flex, .grid { width: 900px } .flex { display: flex } .grid { display: grid }
.column { flex-direction: column } .centered { place-items: center } aside { width: 200px }"""
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>'


def host_files(server, site, body, loader=None):
    """The files of `site`: a page with this body, under a policy that allows no inline script or style."""
    policy = f"default-src 'none'; style-src 'self'; script-src 'self' {server.url}; frame-src {server.url} {site.url}"
    loader = f'<script src="{server.site}embed.js" defer></script>' if loader is None else loader
    page = (
        f'<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'
        f'<link rel="stylesheet" href="host.css"><script src="host.js"></script>{loader}{body}'
    )
    return {"index.html": page.encode(), "host.js": SCRIPT, "host.css": STYLE, "logo.svg": LOGO}
