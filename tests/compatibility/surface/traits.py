"""What is recorded of a flag, a parameter or a field."""


def traits(**found):
    """Without those that are absent, false or empty."""
    return {name: value for name, value in found.items() if value is not False and value not in (None, [])}


def fields(schema, document, name="", *, is_input, required=False):
    """The traits of a JSON Schema and of all that it holds, by dotted name. The names of models are not public."""
    forms = list(_forms(schema, document))
    types = sorted({form["type"] for form in forms if "type" in form} - {"null"})
    if name:
        stated = {key: value for form in forms for key, value in form.items()} | schema
        found = traits(
            default=stated.get("default"),
            choices=stated.get("enum") or ([stated["const"]] if "const" in stated else None),
        )
        if is_input:
            least, most = stated.get("minimum"), stated.get("maximum", stated.get("maxLength", stated.get("maxItems")))
            yield name, traits(types=types, required=required, minimum=least, maximum=most) | found
        else:
            yield name, traits(type=" or ".join(types), always=required) | found
    for form in forms:
        for key, inner in form.get("properties", {}).items():
            needed = key in form.get("required", ())
            yield from fields(inner, document, f"{name}.{key}".lstrip("."), is_input=is_input, required=needed)
        for key in ("items", "additionalProperties"):
            if isinstance(form.get(key), dict):
                yield from fields(form[key], document, f"{name}.*", is_input=is_input)


def _forms(schema, document):
    if "$ref" in schema:
        target = document
        for step in schema["$ref"].split("/")[1:]:
            target = target[step]
        yield from _forms(target, document)
    elif alternatives := schema.get("anyOf") or schema.get("oneOf"):
        for alternative in alternatives:
            yield from _forms(alternative, document)
    else:
        yield schema
