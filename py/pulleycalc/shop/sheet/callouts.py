"""What is said of each part, above the main view."""

from pulleycalc.pulley.spec import Compound, Groove, HubSystem
from pulleycalc.shop import limits
from pulleycalc.shop.parts import is_stainless

from .shelves import Callout
from .subject import Side, Subject, fillet_run


def _of_shell(subject: Subject) -> list[Callout]:
    shell = subject.shell
    size = subject.figures.size

    def on_face(share: float, radius: float, text: str) -> Callout:
        return Callout(share * shell.face, radius - subject.taper * abs(share), text)

    profile = "FLAT FACE"
    if subject.taper:
        profile = f"CROWN {size(subject.taper)} ON Ø: ENDS Ø{size(shell.diameter - subject.taper)}"
    wall = f"RIM {size(shell.wall, 'wall')}" if shell.wall else "RIM BY MFR"
    found = [on_face(-0.12, shell.diameter / 2, f"{'WINGS BY MFR' if subject.is_wing else wall}, {profile}")]
    if lagging := shell.lagging:
        is_tiled = lagging.compound is Compound.CERAMIC and lagging.groove is Groove.PLAIN
        kind = lagging.compound if is_tiled else f"{lagging.groove} {lagging.compound}"
        found.append(on_face(0.1, subject.outside / 2, f"{size(lagging.thickness, 'lagging')} {kind.upper()} LAGGING"))
    if shell.guide and shell.guide.depth:
        text = f"V-GROOVE {size(shell.guide.depth)} DEEP, FOR GUIDE {shell.guide.section.upper()}"
        found.append(on_face(0, subject.outside / 2 - shell.guide.depth, text))
    return found


def _of_turndown(subject: Subject) -> list[Callout]:
    turndown = subject.shaft.turndown
    if turndown is None:
        return []
    beside_race = -subject.bearing_at + 0.375 * subject.spec.bearings.width
    fillet = subject.bearing_at - turndown.shoulder + fillet_run(turndown, subject.shaft.diameter) / 2
    seat = subject.figures.diameter(turndown.diameter, "turndown", limits.of_machined(turndown.diameter))
    return [
        Callout(fillet, turndown.diameter / 2, f"FILLETS R{subject.figures.size(turndown.fillet, 'fillet')}"),
        Callout(beside_race, turndown.diameter / 2, f"{seat} BOTH SEATS", "turndown"),
    ]


def _of_end(subject: Subject, side: Side) -> list[Callout]:
    end = side.end
    figures = subject.figures
    if not (end.key_length or end.step):
        return []
    name = "drive end" if side.sign > 0 else "backstop end"
    tip = subject.bearing_at + end.extension
    free = max(end.extension - (end.step.shoulder if end.step else subject.spec.bearings.width / 2), end.extension / 10)
    band = limits.of_machined(end.diameter) if end.step else None
    text = f"{figures.diameter(end.diameter, f'{side.prefix}_diameter', band)} {name.upper()}"
    if end.step:
        text += f", FILLET R{figures.size(end.step.fillet)}"
    found = [Callout(side.sign * (tip - 0.7 * free), end.diameter / 2, text, name)]
    if end.keyseat:
        x = side.sign * (tip - 0.2 * min(free, end.keyseat.length))
        found.append(Callout(x, end.keyseat.width / 2, f"KEYSEAT {figures.keyseat(end.keyseat)}"))
    return found


def _of_hubs(subject: Subject) -> list[Callout]:
    hubs = subject.spec.hubs
    figures = subject.figures
    text = f"{hubs.name} HUB".strip()
    if subject.shell.disc or (hubs.name and hubs.system is HubSystem.KEYLESS):  # a check rests on its size
        text += f" Ø{figures.size(hubs.outside_diameter, 'hub_diameter')}"
    if not subject.is_wing:
        disc = subject.shell.disc
        text += f", DISC {figures.size(disc, 'disc_thickness')}" if disc else ", DISC BY MFR"
    found = [Callout(-abs(hubs.centers - subject.hub.insert_length) / 2, subject.hub.diameter / 2, text)]
    if seated := subject.shaft.hub_keyseat:
        count = "2 KEYSEATS" if hubs.centers else "KEYSEAT"
        x = abs(hubs.centers / 2 - seated.length / 3)
        found.append(Callout(x, seated.width / 2, f"{count} {figures.keyseat(seated)} × {figures.size(seated.length)}"))
    return found


def list_callouts(subject: Subject) -> list[Callout]:
    """Everything that is written above the main view."""
    bearings = subject.spec.bearings
    diameter = subject.shaft.diameter
    bar = subject.figures.diameter(diameter, "shaft", limits.of_bar(diameter, is_stainless(subject.shaft.steel)))
    housing = -subject.bearing_at - 0.375 * bearings.width
    return [
        *_of_shell(subject),
        Callout(-0.27 * (subject.spec.hubs.centers or subject.shell.face), diameter / 2, f"SHAFT {bar}", "shaft"),
        *_of_turndown(subject),
        *(callout for side in subject.sides for callout in _of_end(subject, side)),
        *_of_hubs(subject),
        Callout(housing, subject.housing_radius, f"{bearings.number.upper()} BEARING".strip()),
    ]
