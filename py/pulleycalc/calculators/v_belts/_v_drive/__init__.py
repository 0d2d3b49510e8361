"""The parts of `belt-length`."""
