"""Get tokens and trees from the model or from Stanza."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from palabre.tagger import Tagger
from palabre.tagger.errors import ModelError
from palabre.tagger.sentence import TaggedSentence
from palabre.tagger.stanza import StanzaError, StanzaFrontEnd
from palabre.text import segment
from palabre.verifier.verifier import Verifier, open_verifier
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings


class FrontEnd:
    """Loads nothing until there is text to parse."""

    def __init__(self, name: str, settings: Settings, stanza_dir: Path | None) -> None:
        self._name, self._settings, self._stanza_dir = name, settings, stanza_dir

    @cached_property
    def _engine(self) -> Tagger | StanzaFrontEnd:
        try:
            if self._name == "stanza":
                return StanzaFrontEnd(self._stanza_dir)
            return Tagger(self._settings.model_dir, device=self._settings.device)
        except (ModelError, StanzaError) as error:
            raise PalabreError(str(error)) from None

    def sentences(self, texts: Sequence[str], *, split: bool) -> list[list[TaggedSentence]]:
        """The sentences of each text. Stanza finds its own breaks, whatever `split` says."""
        if isinstance(self._engine, StanzaFrontEnd):
            return self._engine.parse(texts)
        return self._engine.tag_groups([segment(text, split=split) for text in texts], split=split)


def verifier_of(settings: Settings) -> Verifier | None:
    """The model's verifier. It reads the text itself, so it works with any front end."""
    try:
        return open_verifier(settings.model_dir, settings.device)
    except ModelError as error:
        raise PalabreError(str(error)) from None
