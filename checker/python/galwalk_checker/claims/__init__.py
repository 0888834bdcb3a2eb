"""The conditions of each claim, in the words and the order of docs/specification.

A `check_` function takes the model and the body of a claim, and returns the statement
that it proved. Where a condition fails, it raises a Refusal.
"""
