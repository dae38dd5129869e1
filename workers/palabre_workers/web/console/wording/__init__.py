"""Say facts in plain words, in French or in English."""

from palabre_workers.web.console.wording.english_forms import english_lemma
from palabre_workers.web.console.wording.facts import plain_facts

__all__ = ["english_lemma", "plain_facts"]
