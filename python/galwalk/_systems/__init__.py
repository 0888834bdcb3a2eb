"""Formulas to and from SymPy and Sage, neither of which is imported before the user has done so."""
