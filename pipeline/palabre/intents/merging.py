"""Lay rule files over each other, and compile the result."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from palabre.intents.clauses import compile_clause
from palabre.intents.compiled import CompiledReply, CompiledRule
from palabre.intents.files import Source, SourceText
from palabre.intents.ontology import Ontology
from palabre.intents.rules import Rules
from palabre.query.errors import closest
from palabre.query.searchable import fold_value
from palabre_schemas import Rule
from palabre_schemas.rule import RuleOverTime

_ADDED_TO = ("any", "all", "unless", "unless_in_clause", "replies", "examples", "counter_examples")


def merge(sources: Sequence[Source]) -> Rules:
    """The rules of these files, each adding to those before it. Nothing is learned from the examples yet."""
    conditions = {
        name: source.at(text, "conditions", name)
        for source in sources
        for name, text in source.content.conditions.items()
    }
    for source_text in conditions.values():
        compile_clause(source_text, conditions)
    names = dict.fromkeys(name for source in sources for name in source.content.intents)
    rules = [_compile_rule(name, sources, conditions) for name in names]
    enabled = [rule for rule in rules if rule.settings.enabled]
    background = [text for source in sources for text in source.each(source.content.background, "background")]
    return Rules(_ontology(sources), enabled, background, _over_time(sources, [rule.name for rule in enabled]))


def _ontology(sources: Sequence[Source]) -> Ontology:
    covers: dict[str, list[str]] = {}
    for source in sources:
        for term, members in source.content.ontology.items():
            known = covers.setdefault(fold_value(term), [])
            for source_text in source.each(members, "ontology", term):
                member = fold_value(source_text.text.removeprefix("-"))
                if not source_text.text.startswith("-"):
                    known.append(member)
                elif member in known:
                    known[:] = [other for other in known if other != member]
                else:
                    raise source_text.error(
                        f"`{term}` does not list `{source_text.text[1:]}`, so it cannot be taken away."
                    )
    built_in: dict[str, set[str]] = defaultdict(set)
    for term, members in (item for source in sources if source.built_in for item in source.content.ontology.items()):
        built_in[fold_value(term)].update(map(fold_value, members))
    added = [member for term, members in built_in.items() for member in covers[term] if member not in members]
    # An added word may be a term of the user's, with words of its own.
    for member in added:
        added += [word for word in covers.get(member, ()) if word not in added]
    return Ontology(covers, Ontology({"": added}) if added else None)


def _compile_rule(name: str, sources: Sequence[Source], conditions: Mapping[str, SourceText]) -> CompiledRule:
    layers = [(source, source.content.intents[name]) for source in sources if name in source.content.intents]
    layers = layers[max((place for place, (_, rule) in enumerate(layers) if rule.replace), default=0) :]
    given = {field: getattr(rule, field) for _, rule in layers for field in rule.model_fields_set}
    lists = {field: [item for _, rule in layers for item in getattr(rule, field)] for field in _ADDED_TO}
    settings = Rule().model_copy(update=given | lists)

    def source_texts(field: str) -> list[SourceText]:
        return [text for source, rule in layers for text in source.each(getattr(rule, field), "intents", name, field)]

    replies = []
    for source, rule in layers:
        for index, reply in enumerate(rule.replies):
            keys = ("intents", name, "replies", index)
            after = compile_clause(source.at(reply.after, *keys, "after"), conditions)
            when = compile_clause(source.at(reply.when, *keys, "when"), conditions) if reply.when else None
            replies.append(CompiledReply(after, reply.answer, when))
    any_ = [
        replace(compile_clause(text, conditions), floor=rule.floor)
        for source, rule in layers
        for text in source.each(rule.any, "intents", name, "any")
    ]
    all_, unless, unless_in_clause = (
        [compile_clause(text, conditions) for text in source_texts(key)]
        for key in ("all", "unless", "unless_in_clause")
    )
    first_source, first = layers[0]
    has_threshold = any("threshold" in rule.model_fields_set for source, rule in layers if not source.built_in)
    compiled = CompiledRule(
        name,
        settings,
        any_,
        all_,
        unless,
        unless_in_clause,
        replies,
        source_texts("examples"),
        source_texts("counter_examples"),
        built_in=first_source.built_in,
        own_threshold=settings.threshold if has_threshold else None,
        lifted_vetoes=[veto for veto in first.vetoes if veto not in settings.vetoes],
    )
    if settings.enabled and not (any_ or all_ or replies or compiled.learns):
        cause = f"Nothing can raise `{name}`. Give it `any`, `all`, `replies`, or `examples` with a threshold under 1."
        raise layers[-1][0].at(name, "intents", name).error(cause)
    return compiled


def _over_time(sources: Sequence[Source], intents: list[str]) -> dict[str, RuleOverTime]:
    latest = {name: source for source in sources for name in source.content.over_time}
    enabled = {}
    for name, source in latest.items():
        rule = source.content.over_time[name]
        if name in intents:
            raise source.at(name, "over_time", name).error(f"`{name}` is already the name of an intent.")
        if rule.enabled and rule.intent is not None and rule.intent not in intents:
            guess = closest(rule.intent, intents)
            advice = f"Did you mean `{guess}`?" if guess else f"The intents are {', '.join(intents) or 'none'}."
            where = source.at(rule.intent, "over_time", name, "intent")
            raise where.error(f"There is no enabled intent `{rule.intent}`. {advice}")
        if rule.enabled:
            enabled[name] = rule
    return enabled
