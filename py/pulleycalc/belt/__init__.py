"""The belt: from its load and drive to its tensions."""
