"""Print the CPU seconds that Palabre takes from a file of messages to their trees, once loaded and warm."""

import json
import sys
import time
from pathlib import Path

from palabre.tagger import Tagger
from palabre.text import segment

BATCH = 128

texts = [json.loads(line)["text"] for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()]
tagger = Tagger(device="cpu")
tagger.tag_groups([segment("Je vais résilier mon forfait.")])
start = time.process_time()
for first in range(0, len(texts), BATCH):
    tagger.tag_groups([segment(text) for text in texts[first : first + BATCH]])
print(time.process_time() - start)
