"""A whole conveyor: one belt, and a pulley at each of its stations."""

MAX_PULLEYS = 40
