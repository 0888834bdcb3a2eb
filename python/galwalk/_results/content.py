"""An answer as the engine gives it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from .. import _numbers
from .._certificate import Certificate

if TYPE_CHECKING:
    from .._core import _Reply


class Content(NamedTuple):
    fields: dict[str, Any]
    notes: Mapping[str, Any]
    """What the library's result holds beyond its JSON."""
    certificates: Mapping[str, Certificate]
    """The certificates by their digests. The parts of an answer share them."""

    @classmethod
    def of(cls, reply: _Reply, model_fields: Mapping[str, Any]) -> Content:
        fields = dict(model_fields)
        for text in reply["fields"]:
            fields.update(_numbers.from_json(text))
        certificates = {each.digest: Certificate(each) for each in reply["certificates"]}
        return cls(fields, _numbers.from_json(reply["notes"]), certificates)
