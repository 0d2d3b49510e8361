"""A stock list, as a distributor's system exports it. docs/distributors.md says how it is read."""
