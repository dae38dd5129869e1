"""Print the CPU seconds that spaCy's whole pipeline takes over a file of messages, once loaded and warm."""

import json
import sys
import time
from pathlib import Path

import spacy

texts = [json.loads(line)["text"] for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()]
pipeline = spacy.load("fr_core_news_md")
pipeline("Je vais résilier mon forfait.")
start = time.process_time()
for _ in pipeline.pipe(texts, batch_size=128):
    pass
print(time.process_time() - start)
