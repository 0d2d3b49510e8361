"""The released values that were wrong, by their case in release-0.1.0.json. Nothing else may change."""

CORRECTED = {}
