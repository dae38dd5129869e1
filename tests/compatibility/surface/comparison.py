"""What a change of the public surface breaks."""


def breaks(released, current):
    """A line for each thing that a program written against `released` can no longer rely on."""
    for thing, members in released.items():
        if thing not in current:
            yield f"{thing} is gone"
            continue
        for name in members:
            if name not in current[thing]:
                yield f"{thing}: {name} is gone"
        for name, traits in current[thing].items():
            holder = name.rpartition(".")[0]
            if name in members:
                yield from (f"{thing}: {name} {change}" for change in _changes(members[name], traits))
            # Nobody sends a field of an object that did not exist.
            elif traits.get("required") and (not holder or holder in members):
                yield f"{thing}: {name} is new and required"


def _changes(old, new):
    for trait in old | new:
        before, after = old.get(trait), new.get(trait)
        if not _keeps(trait, before, after) and not (trait == "default" and old.get("required")):
            yield f"changed its trait '{trait}' from {before!r} to {after!r}"


def _keeps(trait, before, after):
    match trait:
        case "required":
            return before or not after
        case "default" | "switch":
            return before == after
        # A check that is not declared may still be made further in, so it is only compared with another.
        case "choices" | "minimum" | "maximum" if before is None or after is None:
            return True
        case "minimum":
            return after <= before
        case "maximum":
            return after >= before
    if isinstance(before, list):
        return set(before) <= set(after or ())
    return before is None or before == after
