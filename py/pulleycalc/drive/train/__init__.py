"""A motor, a reducer, and V-belts or a chain. `spec.py` says what it is, and `check.py` judges it."""
