"""The forms that design a whole thing, by calling the same parts as the other forms do."""
