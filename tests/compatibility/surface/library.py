"""The surface of the library: the public names, their signatures and the fields of the models."""

import inspect
from pkgutil import resolve_name

from compatibility.surface.traits import fields, traits
from pydantic import BaseModel

NAMES = {
    "palabre": [
        *("read", "load_rules", "Message", "Analysis", "Reader", "Reader.read"),
        *("Context", "Context.update", "Context.to_state", "Context.from_state"),
    ],
    "palabre.intents": ["RulesError"],
    "palabre.query": ["parse_query", "matches", "QueryError"],
    "palabre_schemas": ["Message", "Alert", "Fact", "Argument", "Intent", "Sentence", "Emoji"],
}


def describe():
    surface = {}
    for module, names in NAMES.items():
        for name in names:
            try:
                thing = resolve_name(f"{module}:{name}")
            except (ImportError, AttributeError):
                continue
            surface[f"{module}.{name}"] = dict(_members(thing))
    return surface


def _members(thing):
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return ((f"base {base.__name__}", {}) for base in thing.__mro__ if base.__module__ == "builtins")
    if inspect.isclass(thing) and issubclass(thing, BaseModel):
        schema = thing.model_json_schema(by_alias=False)
        # Programs build messages, and only read the other models.
        return fields(schema, schema, is_input=thing.__name__ == "Message")
    parameters = inspect.signature(thing).parameters.values()
    return ((parameter.name, _parameter(parameter, place)) for place, parameter in enumerate(parameters, 1))


def _parameter(parameter, place):
    has_default = parameter.default is not parameter.empty
    return traits(
        required=not has_default and parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD),
        default=has_default and repr(parameter.default),
        position=parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD) and place,
        keyword=parameter.kind in (parameter.KEYWORD_ONLY, parameter.POSITIONAL_OR_KEYWORD),
    )
