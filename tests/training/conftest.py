"""A tiny data folder and a tiny pretrained encoder, both made here."""

import io
import json
import tarfile

import pytest

from palabre.tagger.conllu import from_conllu, to_conllu

# Each word is form/lemma/UPOS/head/relation, then its features.
FIN = "Mood=Ind|Tense=Pres|VerbForm=Fin"
SENTENCES = [
    f"Vous/vous/PRON/2/nsubj fermez/fermer/VERB/0/root/{FIN} la/le/DET/4/det porte/porte/NOUN/2/obj ././PUNCT/2/punct",
    f"Il/lui/PRON/3/nsubj ne/ne/ADV/3/advmod mange/manger/VERB/0/root/{FIN} pas/pas/ADV/3/advmod ././PUNCT/3/punct",
    f"Léa/Léa/PROPN/2/nsubj achète/acheter/VERB/0/root/{FIN} des/un/DET/4/det pommes/pomme/NOUN/2/obj/Number=Plur",
    f"Elle/lui/PRON/2/nsubj regarde/regarder/VERB/0/root/{FIN} ma/son/DET/4/det rue/rue/NOUN/2/obj ././PUNCT/2/punct",
]
LEFFF = """\
porte nc porte fs
portes nc porte fp
porte v porter PS13s
ferme v fermer PS13s
fermez v fermer P2p
fermez v fermer Y2p
fermé v fermer Kms
fermée v fermer Kfs
ai v avoir P1s
a v avoir P3s
avez v avoir P2p
est v être P3s
""".replace(" ", "\t")


def block(number, sentence, with_names=False):
    lines = [f"# sent_id = {number}"]
    for index, word in enumerate(sentence.split(), start=1):
        form, lemma, upos, head, relation, features = [*word.split("/"), "_"][:6]
        names = ["*", "*", "1:PERS" if upos == "PROPN" else "*"] if with_names else []
        lines.append("\t".join([str(index), form, lemma, upos, "_", features, head, relation, "_", "_", *names]))
    return "\n".join(lines) + "\n\n"


@pytest.fixture(scope="session")
def treebank():
    """The sentences as CoNLL-U, with their `# text` lines."""
    return "".join(to_conllu(*parsed) for parsed in from_conllu("".join(block(0, line) for line in SENTENCES)))


@pytest.fixture(scope="session")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    mention = {"value": "Nantes", "start": 13, "end": 19}
    files = {
        "lefff/lefff-3.4.mlex": LEFFF,
        "diabla/french_turns.tsv": "dialogue\tturn\ttext\tnormalised\nd\t1\tOn attend encore.\t\n",
        "tatoeba-fr/sentences.txt": "Il pleut.\nLe chat dort.\n",
        "services-publics-plus/messages.tsv": "row\ttext\n4874\tLe guichet était ouvert.\n0\tPas de label.\n",
        "app-reviews-fr/train.tsv": "app\trow\ttext\nHuawei Health\t519\tElle se ferme toute seule.\n",
        "wikiner-fr/test_bio.txt": "L'\tO\nami\tO\nde\tO\nJean\tB-Person\nBart\tI-Person\n"
        "lit\tO\nNana\tB-Misc\n.\tO\n\n",
        "popcorn/train.json": json.dumps(
            {"1": {"text": "Le bus gagne Nantes.", "entities": [{"type": "PLACE", "mentions": [mention]}]}}
        ),
    }
    for split in ("train", "dev", "test"):
        for name in ("sequoia", "gsd", "parisstories", "rhapsodie", "fqb"):
            files[f"ud-french-{name}/fr_{name}-ud-{split}.conllu"] = "".join(map(block, range(9), SENTENCES))
        named = (block(number, sentence, with_names=True) for number, sentence in enumerate(SENTENCES))
        files[f"sequoia-ne/sequoia-ud.parseme.frsemcor.simple.{split}"] = "".join(named)
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    (folder / "winer-fr").mkdir()
    annotations = "T1\tOrganization 3 16\tport de Brest\nT2\tLocation 11 16\tBrest\n"
    with tarfile.open(folder / "winer-fr" / "documents.tar.gz", "w:gz") as archive:
        for name, content in (("a.txt", "Le port de Brest ferme."), ("a.ann", annotations)):
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content.encode()))
    return folder


@pytest.fixture(scope="session")
def pretrained(tmp_path_factory):
    """Random weights, under the names that BERT gives them."""
    torch = pytest.importorskip("torch")
    from safetensors.torch import save_file
    from tokenizers import Tokenizer, models, pre_tokenizers

    folder, width = tmp_path_factory.mktemp("pretrained"), 32
    pieces = ["<s>", "<pad>", "</s>", "<unk>", *"▁'.abcdefghijklmnopqrstuvwxyzéè", "▁porte", "▁jamaisvu", "<mask>"]
    tokenizer = Tokenizer(models.Unigram([(piece, -1.0) for piece in pieces], unk_id=3))
    tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
    tokenizer.save(str(folder / "tokenizer.json"))
    torch.manual_seed(0)
    tables = {"word": len(pieces), "position": 512, "token_type": 2}
    weights = {f"embeddings.{name}_embeddings.weight": torch.randn(size, width) for name, size in tables.items()}
    layer = {f"attention.self.{part}": torch.nn.Linear(width, width) for part in ("query", "key", "value")} | {
        "attention.output.dense": torch.nn.Linear(width, width),
        "attention.output.LayerNorm": torch.nn.LayerNorm(width),
        "intermediate.dense": torch.nn.Linear(width, 4 * width),
        "output.dense": torch.nn.Linear(4 * width, width),
        "output.LayerNorm": torch.nn.LayerNorm(width),
    }
    modules = {f"encoder.layer.0.{name}": module for name, module in layer.items()}
    for name, module in (modules | {"embeddings.LayerNorm": torch.nn.LayerNorm(width)}).items():
        weights |= module.state_dict(prefix=f"{name}.")
    save_file(weights, folder / "model.safetensors")
    return folder
