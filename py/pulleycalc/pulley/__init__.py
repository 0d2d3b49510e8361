"""A pulley's parts. Each is a function from a record of what is asked of it to a record of what was chosen.

A calculator is a form over one of them, and the conveyor calls the same function. A record's names are that
calculator's input keys, so a refusal, an assumption or a piece of advice names its field.
"""
