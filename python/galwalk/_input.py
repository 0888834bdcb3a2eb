"""Writes whatever a caller gives as text, which the engine then reads as it reads any other."""

from __future__ import annotations

import csv
import io
import numbers
import re
from collections.abc import Mapping, Sized
from collections.abc import Set as AbstractSet
from decimal import Decimal
from typing import Any

from ._formula import Formula
from ._names import Names
from ._numbers import float_text, rational_text
from ._options import has_items
from ._syntax import IMAGINARY_UNIT, product_of, sum_of
from ._systems.loaded import is_instance
from ._variables import NAME
from .errors import InputError


def _is_sympy(value: object) -> bool:
    is_expression = is_instance(value, "sympy", "Expr", "Poly") and not hasattr(value, "tolist")
    return is_expression or is_instance(value, "sympy.polys.domains.domainelement", "DomainElement")


def _is_sage(value: object) -> bool:
    return is_instance(value, "sage.structure.element", "RingElement")


def _is_collection(value: object) -> bool:
    return not _is_sympy(value) and not _is_sage(value) and has_items(value)


def formula_text(value: Any, names: Names) -> str:
    """For H, a weight or any other fraction."""
    if isinstance(value, str):
        return value
    if isinstance(value, Formula):
        return _result_text(value, names)
    if _is_sympy(value):
        from ._systems import from_sympy

        return from_sympy.write(value, names)
    if _is_sage(value):
        from ._systems import from_sage

        return from_sage.write(value, names)
    return _number_text(value)


def _result_text(value: Formula, names: Names) -> str:
    variables = value._variables
    used = set(NAME.findall(str(value)))
    for name in used.intersection(variables.symbols):
        names.symbols.setdefault(name, variables.symbols[name])
    root = variables.algebraic
    if root is None or root.name not in used:
        return str(value)
    if root.value is None:
        names.declare(root.name, root.polynomial)
        return str(value)
    values = {root.name: f"({root.value})"}
    return NAME.sub(lambda name: values.get(name[0], name[0]), str(value))


def _number_text(value: object) -> str:
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        return rational_text(int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal) and value.is_finite():
        return rational_text(*value.as_integer_ratio())
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return float_text(value)
    if isinstance(value, complex):
        imaginary = product_of([float_text(value.imag), IMAGINARY_UNIT])
        return sum_of([float_text(value.real), imaginary])
    raise InputError(
        f"{value!r:.80} is no formula: give text, a number, or an expression of SymPy or Sage"
    )


def _cell_text(value: Any, names: Names) -> str:
    """For a step, or for a coordinate or a weight within one."""
    if isinstance(value, AbstractSet):
        raise InputError(f"a step is a pair such as (1, 0), and not the set {value!r:.80}")
    if _is_collection(value):
        return f"({', '.join(_cell_text(part, names) for part in value)})"
    text = formula_text(value, names)
    if text.startswith("(-") and text[2:-1].isdigit():
        return text[1:-1]
    return text if text.isdigit() else f"({text})"


def _step_text(step: Any, names: Names) -> str:
    # Text is a step in some notation of its own, such as an arrow.
    return step if isinstance(step, str) else _cell_text(step, names)


def _item_text(item: Any, names: Names) -> str:
    """For a step that may have a weight."""
    is_pair = isinstance(item, (tuple, list)) and len(item) == 2
    if is_pair and isinstance(item[0], str) and not item[0].lstrip("-").isdigit():
        return f"{item[0]}: {_cell_text(item[1], names)}"
    return _step_text(item, names)


def _is_mere_numbering(labels: object) -> bool:
    return is_instance(labels, "pandas", "RangeIndex")


def _has_keys(value: Any) -> bool:
    """As a dict has, a family of Sage, or a series of pandas."""
    return hasattr(value, "keys") and not _is_mere_numbering(value.keys())


def _items(collection: Any) -> list[tuple[Any, Any]]:
    return list(zip(collection.keys(), _values(collection)))


def _values(collection: Any) -> Any:
    return collection.values() if isinstance(collection, Mapping) else iter(collection)


def _steps_text(steps: Any, names: Names) -> str:
    if isinstance(steps, Sized) and len(steps) == 0:
        raise InputError("the model has no step")
    if _has_keys(steps):
        pairs = _items(steps)
        items = [
            f"{_step_text(step, names)}: {_cell_text(weight, names)}" for step, weight in pairs
        ]
        return f"{{{', '.join(items)}}}"
    rows = steps.tolist() if hasattr(steps, "tolist") else steps
    items = [_item_text(item, names) for item in rows]
    return f"[{', '.join(sorted(items) if isinstance(steps, AbstractSet) else items)}]"


def _body_text(model: Any, names: Names) -> str:
    if isinstance(model, str):
        return model
    if is_instance(model, "pandas", "DataFrame"):
        return _table_text(model, names)
    if _is_collection(model):
        return _steps_text(model, names)
    text = formula_text(model, names)
    if "t" in NAME.findall(text):
        return f"K = {text}"
    # Without a label, the reader refuses what may be a kernel in another letter than t.
    return f"S = {text}" if isinstance(model, Formula) else text


def _table_text(table: Any, names: Names) -> str:
    """The reader of files finds the columns by their names, and judges text and floats itself."""
    rows = table.astype(object).to_numpy().tolist()
    if _is_mere_numbering(table.columns):
        return _steps_text([row[0] if len(row) == 1 else row for row in rows], names)

    def cell(value: Any) -> Any:
        if value is None:
            # An empty cell would mean the weight 1.
            return "None"
        is_exact = _is_sympy(value) or _is_sage(value) or isinstance(value, Formula)
        return _cell_text(value, names) if is_exact else value

    text = io.StringIO()
    # In quotes, no text is taken for a comment.
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([table.columns, *([cell(value) for value in row] for row in rows)])
    return text.getvalue()


def _equation_text(equation: Any, names: Names) -> str:
    if isinstance(equation, str):
        return equation
    if is_instance(equation, "sympy", "Equality") or _is_relation_of_sage(equation):
        left, right = equation.operands() if _is_sage(equation) else equation.args
        return f"{formula_text(left, names)} = {formula_text(right, names)}"
    return f"{formula_text(equation, names)} = 0"


def _is_relation_of_sage(value: Any) -> bool:
    is_symbolic = _is_sage(value) and hasattr(value, "is_relational")
    return is_symbolic and getattr(value.operator(), "__name__", None) == "eq"


def _where_texts(where: Any, names: Names) -> list[str]:
    if where is None:
        return []
    if isinstance(where, Mapping):
        return [f"{formula_text(k, names)} = {formula_text(v, names)}" for k, v in where.items()]
    return [_equation_text(each, names) for each in (where if _is_collection(where) else [where])]


def model_text(model: Any, where: Any, names: Names) -> str:
    body = _body_text(model, names)
    equations = _where_texts(where, names)
    equations += [f"{polynomial} = 0" for polynomial in names.declarations.values()]
    if not equations:
        return body
    has_clause = re.search(r"\swhere\s[^\n#]*=[^\n#]*$", body) is not None
    return body + (", " if has_clause else "\nwhere ") + ", ".join(equations)
