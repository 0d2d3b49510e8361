"""A distributor's shelf, and the search of it for a pulley that fits and passes."""

STOCKED = ("pulley", "conveyor")  # the calculators whose pulleys are looked for
