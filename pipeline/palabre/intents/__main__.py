"""`python -m palabre.intents` learns the built-in examples again. Run it when they or the model change."""

from palabre.intents.learned import FILE, write_classifiers
from palabre.intents.learning import learn_pack
from palabre.intents.loading import pack_sources
from palabre.intents.merging import merge

write_classifiers(learn_pack(merge(pack_sources())))
print(f"Wrote {FILE}")
