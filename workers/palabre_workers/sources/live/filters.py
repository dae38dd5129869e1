"""Which public posts are wanted."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.ids import digest
from palabre_workers.sources.live.agents import folded_name

_ACCENTS = re.compile("[\u0300-\u036f]")
_HASHTAG = re.compile(r"(?<![\w/])#(\w+)")


@dataclass(frozen=True)
class Post:
    """What the filters look at. An account may go by several names."""

    text: str
    author_names: Sequence[str]
    mentions: Sequence[str]
    hashtags: Sequence[str]
    languages: Sequence[str]


class Filters:
    """A post is wanted if any hashtag, mention, account or word matches, and its language is not ruled out."""

    def __init__(
        self,
        hashtags: Iterable[str] = (),
        mentions: Iterable[str] = (),
        accounts: Iterable[str] = (),
        words: Iterable[str] = (),
        languages: Iterable[str] = (),
    ) -> None:
        self.hashtags = sorted({tag.strip().lstrip("#").lower() for tag in hashtags})
        self.mentions = set(map(folded_name, mentions))
        self.accounts = set(map(folded_name, accounts))
        self.words = set(map(_words, words))
        self._languages = set(map(_language, languages))
        self._folded_hashtags = set(map(_folded, self.hashtags))
        if not (self.hashtags or self.mentions or self.accounts or self.words):
            raise PalabreError("Say what to follow, with --hashtag, --mention, --account or --word.")
        if not all(re.fullmatch(r"\w+", tag) for tag in self.hashtags):
            raise PalabreError("--hashtag takes one hashtag, such as panne. Repeat it for each.")
        if not all(each.strip() for each in self.words | self.mentions | self.accounts):
            raise PalabreError("--word needs a letter or a digit, and --mention and --account a name.")
        if not all(re.fullmatch("[a-z]{2,3}", language) for language in self._languages):
            raise PalabreError("--language takes one code, such as fr. Repeat it for each.")

    @property
    def name(self) -> str:
        """A hash that identifies these filters, as each set of them has its own cursor."""
        kinds = (self.hashtags, self.mentions, self.accounts, self.words, self._languages)
        return digest(*("\n".join(sorted(kind)) for kind in kinds))

    def match(self, post: Post) -> bool:
        """Whether a post is wanted. One that states no language passes the language filter."""
        if self._languages and post.languages and self._languages.isdisjoint(map(_language, post.languages)):
            return False
        if self.is_mentioned(post) or not self.accounts.isdisjoint(map(folded_name, post.author_names)):
            return True
        if not self._folded_hashtags.isdisjoint(map(_folded, [*post.hashtags, *_HASHTAG.findall(post.text)])):
            return True
        text = _words(post.text) if self.words else ""
        return any(words in text for words in self.words)

    def is_mentioned(self, post: Post) -> bool:
        """Whether the post is addressed to one of the accounts of `--mention`."""
        return not self.mentions.isdisjoint(map(folded_name, post.mentions))


def _folded(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold().replace("œ", "oe")


def _words(text: str) -> str:
    """The folded words, each between spaces, so that a substring test matches only whole words."""
    return " " + " ".join(re.findall(r"\w+", _folded(text))) + " "


def _language(tag: str) -> str:
    return tag.strip().lower().partition("-")[0]
