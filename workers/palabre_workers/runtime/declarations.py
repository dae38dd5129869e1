"""Declare a setting as a dataclass field, and validate a value against that declaration with pydantic.

The command line builds its flags from the declarations, so they are plain data, and pydantic is imported only for a
value. A pydantic model would make `palabre --help` twice as slow.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_origin

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.wording import either

if TYPE_CHECKING:
    from pydantic import TypeAdapter


def flag_of(name: str) -> str:
    """`--time-zone` for `time_zone`."""
    return "--" + name.replace("_", "-")


def variable_of(name: str) -> str:
    """`PALABRE_TIME_ZONE` for `time_zone`."""
    return f"PALABRE_{name.upper()}"


def named(name: str) -> str:
    """A setting's flag and variable, as an error message names them."""
    return f"{flag_of(name)} ({variable_of(name)})"


@dataclass(frozen=True)
class Declaration:
    """All that is known of one setting."""

    name: str
    annotation: Any
    default: Any
    description: str
    metavar: str | None = None
    limits: tuple[int, int] | None = None
    pattern: str | None = None
    """What the whole value must match."""
    check: Callable[[Any], object] | None = None
    """Refuses a value by a false result, or by a `ValueError`."""
    error: str | None = None
    """A template, with the setting's `{name}`, what it `{takes}`, the check's `{cause}` and the `{value}`."""
    needs: str | None = None
    """Another setting, without which this one is refused."""

    @property
    def choices(self) -> list[str]:
        """The values of a `Literal`."""
        return list(get_args(self.annotation)) if get_origin(self.annotation) is Literal else []

    @property
    def takes(self) -> str:
        """The limits or the choices in words, or nothing."""
        if self.limits:
            return "{} to {}".format(*self.limits)
        return either(self.choices) if self.choices else ""

    def validated(self, value: object) -> object:
        """The value, in the declared type. Raises `PalabreError`."""
        # An empty flag turns an optional setting off, even if its variable is set.
        if value is self.default or (self.default is None and value == ""):
            return value

        from pydantic import ValidationError

        try:
            return self._adapter.validate_python(value)
        except ValidationError as refusal:
            cause = str(refusal.errors()[0].get("ctx", {}).get("error", ""))
        # Raised outside the handler, so that pydantic's error, which quotes the value, is not chained to it.
        template = self.error or ("{name} takes {takes}." if self.takes else "{name} has the wrong type.")
        raise PalabreError(template.format(name=named(self.name), takes=self.takes, cause=cause, value=value))

    @cached_property
    def _adapter(self) -> "TypeAdapter[object]":
        from pydantic import AfterValidator, Field, TypeAdapter

        least, most = self.limits or (None, None)
        constraints = Field(ge=least, le=most, pattern=self.pattern and f"^(?:{self.pattern})$")
        constrained: Any = Annotated[self.annotation, constraints, AfterValidator(self._checked)]
        return TypeAdapter(constrained)

    def _checked(self, value: object) -> object:
        if self.check and not self.check(value):
            raise ValueError
        return value


def setting(default: Any, metavar: str | None, description: str, *, secret: bool = False, **rules: Any) -> Any:
    """A dataclass field. `rules` are fields of `Declaration`. A secret is left out of the `repr`."""
    return field(default=default, repr=not secret, metadata={"metavar": metavar, "description": description, **rules})


def declarations_of(settings: type[Any]) -> dict[str, Declaration]:
    """By name, for a dataclass whose fields come from `setting`."""
    return {each.name: Declaration(each.name, each.type, each.default, **each.metadata) for each in fields(settings)}
