"""Say facts in plain words, in French or in English."""

from palabre_workers.web.console.wording.facts import plain_facts

__all__ = ["plain_facts"]
