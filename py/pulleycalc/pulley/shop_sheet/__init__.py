"""The pieces of a pulley's shop drawing. `pulley/shop.py` puts them on a sheet."""
