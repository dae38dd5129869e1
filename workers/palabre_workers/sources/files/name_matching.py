"""Compare the names that people give to columns and to roles, whatever their case, accents and punctuation."""

import re
import unicodedata
from functools import lru_cache

from palabre_workers.sources.files.options import ImportOptions

_LITTLE_WORDS = {"de", "du", "d", "la", "le", "l", "of", "the"}
_ROLE_WORDS = {
    "customer": "customer client cliente clt user enduser utilisateur utilisatrice utilisateurfinal usager usagere "
    "visiteur visiteuse visitor contact lead prospect demandeur demandeuse requester caller appelant appelante abonne "
    "abonnee assure assuree adherent adherente acheteur buyer consommateur membre member patient human "
    "inbound incoming in entrant entrante recu received",
    "agent": "agent agente conseiller conseillere teleconseiller teleconseillere conseillerclient conseillereclient "
    "operateur operatrice operator support sav serviceclient serviceclients staff admin administrateur advisor adviser "
    "technicien technicienne vendeur vendeuse seller equipe team teammate gestionnaire chargeclientele "
    "chargeeclientele moderateur moderatrice rep outbound outgoing out sortant sortante envoye sent",
    "bot": "bot chatbot robot automate assistant assistantvirtuel assistantevirtuelle agentvirtuel ia ai svi auto "
    "automatique automation",
    "system": "system systeme",
}
_ROLES = {word: role for role, words in _ROLE_WORDS.items() for word in words.split()}


def folded(text: str) -> str:
    """Lower case, with no accents and plain spaces."""
    if not text.isascii():
        decomposed = unicodedata.normalize("NFKD", text.replace("°", "o"))
        text = "".join(each for each in decomposed if unicodedata.category(each) not in ("Mn", "Cf"))
    return " ".join(text.casefold().split())


@lru_cache(maxsize=4096)
def _key(name: str) -> str:
    words = re.findall(r"[^\W_]+", folded(name))
    return "".join([word for word in words if word not in _LITTLE_WORDS] or words) or name.strip()


def key_of(name: str) -> str:
    """`Date d’envoi`, `DATE_ENVOI` and `dateEnvoi` have the same key."""
    return _key(name[:200])


def role_named(value: str, options: ImportOptions) -> str | None:
    """`customer`, `agent`, `bot` or `system`, for a value that names a role: `Conseillère`, `end-user`, `Client(e)`."""
    key = key_of(value)
    given = next((role for name, role in options.roles.items() if key_of(name) == key), None)
    return given or _ROLES.get(key)


def role_in_label(label: str) -> str | None:
    """The role in a speaker's label: `CLIENT`, `Agent 2`, `Conseillère Léa`, `Yanis (support)`."""
    words = re.findall(r"[^\W\d_]+", label[:100])
    bracketed = re.findall(r"[(\[]([^()\[\]]+)[)\]]", label[:100])
    # Short words such as `in` and `ai` name a role only when they stand alone.
    candidates = ["".join(words), *bracketed, *(word for word in words[:1] if len(word) > 4)]
    return next((_ROLES[key] for key in map(key_of, candidates) if key in _ROLES), None)
