"""Size a pulley."""
