"""Find which column holds which field of a message, from the usual French and English names."""

import re
from collections.abc import Mapping, Sequence

from palabre_workers.sources.files.name_matching import key_of

# Each list starts with the most reliable name. Names are in the form of `key_of`: no case, accents, spaces, `de` or
# `du`.
_NAMES = {
    "text": "text texte message messagetext textemessage messagebody corpsmessage contenumessage messagecontent "
    "plainbody bodytext textbody body corps content contenu contenttext fulltext htmlbody bodyhtml commentbody "
    "commenttext msg utterance enonce verbatim messageclient commentaire comment commentaires tweet parole propos "
    "description avis review reclamation demande",
    "conversation_id": "conversationid idconversation identifiantconversation numeroconversation noconversation "
    "conversation convid idconv conv ticketid idticket numeroticket noticket nticket numticket ticketnumber ticketno "
    "identifiantticket referenceticket refticket ticket threadid idfil thread fil fildiscussion discussionid "
    "iddiscussion discussion chatid idchat chat sessionid idsession session dialogid dialogueid iddialogue dialogue "
    "caseid casenumber case numerodossier nodossier ndossier numdossier iddossier refdossier dossier numerodemande "
    "nodemande iddemande requestid interactionid idinteraction callid idappel echange idechange channelid roomid room",
    "message_id": "messageid idmessage identifiantmessage numeromessage nomessage msgid idmsg commentid idcommentaire "
    "tweetid id identifiant uuid",
    "author": "author auteur auteure autrice authorname nomauteur auteurnom sender sendername expediteur nomexpediteur "
    "emetteur from fromname de speaker locuteur intervenant interlocuteur participant envoyepar ecritpar qui "
    "username nomutilisateur user utilisateur pseudo nom name authorid idauteur senderid userid idutilisateur "
    "authoremail senderemail",
    "role": "role authorrole roleauteur auteurrole senderrole userrole speakerrole authortype typeauteur sendertype "
    "typeexpediteur typeemetteur usertype typeutilisateur fromtype participanttype",
    "sent_at": "sentat envoyele envoye dateenvoi datemessage messagedate dateetheure dateheure datetime dateandtime "
    "timestamp horodatage horodateur createdat commentcreatedat created createdtime createddate creationdate cree "
    "datecreation postedat receivedat recu datereception sent timestampms ts date quand jour day",
    "reply_to": "replyto inreplyto replytoid inreplytoid replytomessageid inresponsetotweetid inresponseto "
    "enreponsea reponsea reponda parentid idparent",
    "platform": "platform plateforme canal channel source via viachannel reseau",
    "kind": "kind",
    # The rest help to fill the fields above.
    "clock": "heure heureenvoi heuremessage time hour",
    "is_customer": "inbound incoming isinbound entrant iscustomer fromcustomer estclient",
    "is_agent": "outbound outgoing sortant isagent fromagent isstaff estagent fromme isfromme",
    "maybe_role": "sens direction type messagetype typemessage profil origine qualite",
    "customer": "client nomclient customer customername requester requestername demandeur contact",
    "agent": "agent nomagent agentname conseiller nomconseiller operateur",
}
STANDALONE_TEXTS = ("description", "avis", "review", "reclamation", "demande", "verbatim", "commentaire", "comment")
"""Under these names, rows are separate contributions and not the turns of a chat."""
_NO_NAME = re.compile(r"^\d|: |@| .* .* .* ")
_RANKS = {field: {key: rank for rank, key in enumerate(keys.split())} for field, keys in _NAMES.items()}
_HELPERS = {"sent_at": ("clock",), "role": ("is_customer", "is_agent", "maybe_role"), "author": ("customer", "agent")}


def find_columns(names: Sequence[str], chosen: Mapping[str, str]) -> dict[str, str]:
    """A column's name for each field that has one. What the user has chosen comes first."""
    keys = {name: key_of(name) for name in names}
    # `Date (Europe/Paris)` and `Message [fr]` go by their first words.
    short_keys = {name: key_of(name.partition("(")[0].partition("[")[0]) for name in names}
    found = {}
    for field, wanted in chosen.items():
        matches = [name for name in names if name == wanted] or [name for name in names if keys[name] == key_of(wanted)]
        if wanted and matches:
            found[field] = matches[0]
    left_out = {helper for field, wanted in chosen.items() if not wanted for helper in _HELPERS.get(field, ())}
    for field, ranks in _RANKS.items():
        if field not in chosen and field not in left_out:
            free = (name for name in names if name not in found.values())
            ranked = [
                (ranks[short_keys[name]], keys[name] not in ranks, name) for name in free if short_keys[name] in ranks
            ]
            if ranked:
                found[field] = min(ranked)[-1]
    return found


def describe_columns(columns: Mapping[str, str]) -> str:
    """The columns that do not have their field's own name, as `--column` would give them."""
    fields = {helper: field for field, helpers in _HELPERS.items() for helper in helpers}
    return ", ".join(f"{fields.get(field, field)}={name}" for field, name in columns.items() if field != name)


def names_for_error(names: Sequence[str]) -> str:
    """The column names, for an error message. Empty if they look like message text, which errors never quote."""
    names = [name for name in names if name]
    if not names or any(len(name) > 32 or _NO_NAME.search(name) or not name.isprintable() for name in names):
        return ""
    return f" (found: {', '.join(names[:30])})"
