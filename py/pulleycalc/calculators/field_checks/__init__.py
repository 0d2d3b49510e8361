"""Measure and inspect."""
