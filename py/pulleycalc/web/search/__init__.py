"""Search. It is imported only when it is needed. Start at `ranking.py` for tools, and `rows.py` for the catalog."""
