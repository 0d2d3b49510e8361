"""The parts of `drive-train`."""
