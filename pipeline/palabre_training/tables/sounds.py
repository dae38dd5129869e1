"""Build the table of common words by sound, which the speller draws its corrections from. Build the lexicon first.

python -m palabre_training.tables.sounds
"""

from palabre.text.lexicon import UNLISTED, look_up
from palabre.text.phonetic import phonetic_key
from palabre.text.resources import table
from palabre_training.tables.lexicon import save_table

_RAREST = 2.5


def build() -> None:
    keys = {record.partition("\t")[0] for record in table("lexicon")}
    entries = (entry for key in keys for entry in look_up(key))
    forms = {entry.form for entry in entries if entry.zipf >= _RAREST and entry.upos not in (UNLISTED, "PROPN")}
    save_table("sounds", ((phonetic_key(form), form) for form in forms))


if __name__ == "__main__":
    build()
