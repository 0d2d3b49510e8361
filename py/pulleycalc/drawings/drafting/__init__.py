"""Drafting to scale: the shapes of an engineering drawing, and a pen that lays them out on paper."""
