"""A refusal that only the example's left-over figures bring about is no mistake of the user's."""

from collections.abc import Mapping
from contextlib import suppress

from pulleycalc.quantities.notation import in_sentence, listing, show, trade_size
from pulleycalc.quantities.reading import ReadError, read
from pulleycalc.worksheet.fields import Missing

from .entries import Entries


def _is_named_in(problem: str, entries: Entries, key: str) -> bool:
    field = entries.by_key[key]
    names = [f"the {in_sentence(field.label)}"]
    if field.choices:
        names.append(dict(field.choices).get(entries.chosen(key), key).partition(" / ")[0])
    elif field.kind == "number":
        with suppress(ReadError):
            value = read(entries.shown(key), field.dimension, entries.system).value
            names += [show(value, field.dimension, entries.system), trade_size(value, entries.system)]
    words = f" {problem} ".replace(". ", " ").replace(", ", " ")
    return any(f" {name} " in words for name in names)


def example_in_the_way(entries: Entries, problems: Mapping[str, str]) -> list[str]:
    """The keys of the example's figures that the problems rest on. Empty if any is the user's own mistake."""
    left = [key for key in entries.from_example() if key in entries.by_key]
    blamed = []
    for key, problem in problems.items():
        named = [key] if key in left else [each for each in left if _is_named_in(problem, entries, each)]
        if not (named or isinstance(problem, Missing)):
            return []
        blamed += named
    return list(dict.fromkeys(blamed))


def ask_for_own(entries: Entries, keys: list[str]) -> str:
    labels = listing([in_sentence(entries.by_key[key].label) for key in keys])
    return f"Now enter your own {labels}. The example’s {'do' if keys[1:] else 'does'} not go with your figures."
