"""Reads a customer's line. `pieces.py` cuts it up, `sizes.py` places its figures, `facts.py` joins them."""
