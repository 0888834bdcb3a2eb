"""A model as a value: how it is read, shown and pickled, and how a question reaches the engine."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _core
from ._formula import Formula
from ._input import formula_text, model_text
from ._latex import words
from ._names import Names
from ._notebook import show_with_picture
from ._options import Limits, Options, Settings, limits_in, limits_of, reporter_for
from ._results.content import Content
from ._variables import AlgebraicParameter, Variables
from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Self, Unpack

DEFAULT_H = "X*Y"


class Origin(NamedTuple):
    """All that it takes to read a model again."""

    text: str
    limits: Settings
    symbols: Mapping[str, Any]
    declarations: Mapping[str, str]
    extensions: tuple[str, ...] = ()
    """The fractions that brought further parameters."""


class ModelBase:
    def __init__(self, model: Any, *, where: Any = None, **limits: Unpack[Limits]) -> None:
        bounds = limits_of(limits)
        symbols: Mapping[str, Any] = {}
        declarations: Mapping[str, str] = {}
        if isinstance(model, ModelBase):
            bounds = model._limits(limits)
            if where is None:
                self._adopt(model._core, model._origin._replace(limits=bounds))
                return
            model, _, symbols, declarations, _ = model._origin
        if isinstance(model, os.PathLike):
            model = _core.read_text(model, bounds)
        names = Names()
        text = model_text(model, where, names)
        origin = Origin(
            text, bounds, {**names.symbols, **symbols}, {**names.declarations, **declarations}
        )
        self._adopt(_core.Model(text, bounds), origin)
        for doubt in self._core.warnings():
            warnings.warn(doubt, stacklevel=2)

    def _adopt(self, core: _core.Model, origin: Origin) -> None:
        self._core = core
        self._origin = origin
        self._fields: dict[str, Any] = json.loads(core.fields())
        self._variables = Variables.of(self._fields, core.algebraic_value(), origin.symbols)

    @classmethod
    def _of(cls, core: _core.Model, origin: Origin) -> Self:
        model = cls.__new__(cls)
        model._adopt(core, origin)
        return model

    def _in_same_symbols(self, text: str) -> Self:
        origin = self._origin._replace(text=text, extensions=())
        return self._of(_core.Model(text, origin.limits), origin)

    def __getstate__(self) -> Origin:
        return self._origin

    def __setstate__(self, origin: Origin) -> None:
        core = _core.Model(origin.text, origin.limits)
        for h in origin.extensions:
            core = core.extended_for(h, origin.limits)[0] or core
        self._adopt(core, origin)

    @property
    def S(self) -> Formula:
        """The step polynomial."""
        text: str = self._fields["model"]
        if self.algebraic_parameter:
            text, _, _ = text.rpartition(" where ")
        return Formula(text, self._variables)

    @property
    def K(self) -> Formula:
        """The kernel: 1 − t·S, times what clears its denominator in X and Y."""
        return Formula(self._fields["kernel"], self._variables)

    @property
    def parameters(self) -> tuple[str, ...]:
        """The names of the symbolic weights, in alphabetical order."""
        return self._variables.parameters

    @property
    def algebraic_parameter(self) -> AlgebraicParameter | None:
        """The one parameter in which all algebraic weights are written, if there are any."""
        return self._variables.algebraic

    @property
    def named_numbers(self) -> list[str]:
        """Equations such as ``sqrt(2) = sqrt2``, for the numbers that the input named otherwise."""
        return self._core.named_numbers()

    def to_dict(self) -> dict[str, Any]:
        """The JSON fields that every answer about it has."""
        fields: dict[str, Any] = json.loads(self._core.fields())
        return fields

    def picture(self, format: str = "svg") -> str:
        """Its steps, as ``svg``, ``dot`` or ``tikz``."""
        return self._core.picture(format)

    def latex(self) -> str:
        """Its step polynomial, for the math mode of LaTeX."""
        if self.algebraic_parameter is None:
            return f"S = {self.S.latex()}"
        polynomial = Formula(self.algebraic_parameter.polynomial, self._variables)
        return rf"S = {self.S.latex()} \quad {words('where')} \quad {polynomial.latex()} = 0"

    def __str__(self) -> str:
        return str(self._fields["model"])

    def __repr__(self) -> str:
        return f"Model({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, ModelBase):
            return NotImplemented
        return self._fields == other._fields

    def __hash__(self) -> int:
        return hash(str(self))

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex()}$"

    def _latex_(self) -> str:
        return self.latex()

    def _repr_svg_(self) -> str | None:
        return self.picture() if self._core.has_steps() else None

    def _ipython_display_(self) -> None:
        show_with_picture(self)

    def _limits(self, options: Any) -> Settings:
        return {**self._origin.limits, **limits_in(options)}

    def _fraction_text(self, value: Any, names: Names) -> str:
        text = formula_text(value, names)
        root = self.algebraic_parameter
        for name, polynomial in names.declarations.items():
            is_ours = root is not None and (name, polynomial) == (root.name, root.polynomial)
            if not is_ours and self._origin.declarations.get(name) != polynomial:
                raise InputError(f"the algebraic number {name} is not one of the model's")
        return text

    def _with_h(self, h: Any, options: Options) -> tuple[Self, str, list[str]]:
        """The model in which H can be read, the text of H, and the warnings on it."""
        if h is DEFAULT_H:
            return self, h, []
        names = Names()
        text = self._fraction_text(h, names)
        limits = self._limits(options)
        extended, doubts = self._core.extended_for(text, limits)
        for doubt in doubts:
            warnings.warn(doubt, stacklevel=4)
        origin = self._origin._replace(symbols={**names.symbols, **self._origin.symbols})
        if extended is not None:
            origin = origin._replace(limits=limits, extensions=(*origin.extensions, text))
        return self._of(extended or self._core, origin), text, doubts

    def _content(self, question: dict[str, Any], options: Options) -> Content:
        with reporter_for(options) as reporter:
            reply = self._core.ask(json.dumps(question), self._limits(options), reporter)
        return Content.of(reply, self._fields)
