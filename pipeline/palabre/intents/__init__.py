"""Detect intents, by rules over facts and by similarity to examples. docs/rules.md is the manual."""

from palabre.intents.files import RulesError
from palabre.intents.loading import load_rules
from palabre.intents.rules import Rules

__all__ = ["Rules", "RulesError", "load_rules"]
