"""Lay out a V-belt drive."""
