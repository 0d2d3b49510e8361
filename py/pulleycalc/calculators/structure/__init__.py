"""Check a pulley’s structure."""
