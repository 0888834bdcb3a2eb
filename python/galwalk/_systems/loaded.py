"""Recognises the objects of optional packages, without importing those."""

import sys


def is_instance(value: object, module: str, *classes: str) -> bool:
    """Nothing can be an instance of a class whose module was never imported."""
    loaded = sys.modules.get(module)
    return loaded is not None and any(isinstance(value, getattr(loaded, c)) for c in classes)
