"""The parts of `overhung`."""
