"""Write a tree's words as people do on social platforms: mentions, hashtags, abbreviations and unknown brands."""

import re
from dataclasses import replace
from random import Random

from palabre.tagger.nonsyntactic_tokens import STAND_INS
from palabre.text.token import TokenKind
from palabre_training.corpora.tree import Node, Tree

_RATE = 0.08
_NAME_RATE = 0.5
_INNER_VOWELS = re.compile(r"(?<=.)[aeiouyàâéèêîôû]+(?=.)")
_SYLLABLES = [consonant + vowel for consonant in "bcdfgklmnprstvxyz" for vowel in ("a", "e", "i", "o", "oo", "y", "ex")]


def as_social_post(tree: Tree, random: Random) -> Tree:
    """Only forms change. Emoji need no noise, since the network is never shown them."""
    in_longer_name = {
        at for index, node in enumerate(tree) if (node.name or "")[:2] == "I-" for at in (index - 1, index)
    }
    return [
        node if index in in_longer_name or (form := _form(node, random)) == node.form else replace(node, form=form)
        for index, node in enumerate(tree)
    ]


def _form(node: Node, random: Random) -> str:
    if node.upos == "PROPN" and node.name in ("B-organisation", "B-product") and random.random() < _NAME_RATE:
        brand = "".join(random.choices(_SYLLABLES, k=random.randint(2, 3))).capitalize()
        return random.choice((STAND_INS[TokenKind.MENTION], f"#{node.form}", brand, brand.lower()))
    if node.upos not in ("NOUN", "ADJ", "ADV", "VERB") or len(node.form) < 6 or random.random() > _RATE:
        return node.form
    skeleton = _INNER_VOWELS.sub("", node.form)
    return random.choice((f"#{node.form}", skeleton, node.form[:5])) if node.upos in ("NOUN", "ADJ") else skeleton
