"""Choose and diagnose."""
