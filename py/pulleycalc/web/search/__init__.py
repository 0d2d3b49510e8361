"""The home page's search. It is imported only when there is a query. Start at `ranking.py`."""
