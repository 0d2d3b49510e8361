"""A V-belt drive. `spec.py` says what it is, `check.py` judges it, and `select.py` proposes stock ones."""
