# What a release is given when it is recorded, and what later code must make of its data. Every message is invented.

settings:
  PALABRE_RULES: rules.yaml
  PALABRE_WEBHOOK: http://$address/hook
  PALABRE_WEBHOOK_SECRET: $secret
  PALABRE_APPRISE: json://$address/chat
  PALABRE_CONVERSATION_URL: https://desk.example/tickets/{conversation_id}
  PALABRE_LATENESS: "0"

messages:
  - {conversation_id: badge, message_id: "1", author: Maud, sent_at: "2026-03-02T09:00:00+01:00", text: "J'ai perdu ma carte 😡"}
  - {conversation_id: badge, message_id: "2", author: Noé, role: agent, reply_to: "1", sent_at: "2026-03-02T09:01:00+01:00", text: "Bonjour, je vérifie le dossier."}
  - {conversation_id: colis, message_id: "1", author: Élie, platform: telegram, sent_at: "2026-03-02T10:00:00+01:00", text: "Bonsoir"}
  - {conversation_id: colis, message_id: "2", author: Élie, platform: telegram, sent_at: "2026-03-02T10:01:00+01:00", text: "J'ai payé 18 €."}
  - {conversation_id: colis, message_id: "3", author: Élie, platform: telegram, sent_at: "2026-03-02T10:02:00+01:00", text: "Mon digicode est affiché."}
  - {conversation_id: colis, message_id: "4", author: Élie, platform: telegram, sent_at: "2026-03-02T10:03:00+01:00", text: "Je n'ai pas reçu mon colis."}
  - {conversation_id: colis, message_id: "2", kind: edit, text: "J'ai payé 180 €."}
  - {conversation_id: colis, message_id: "3", kind: delete}
  - {conversation_id: avoir, message_id: "1", author: Maud, sent_at: "2026-03-03T08:00:00+01:00", text: "Remboursez-moi."}
  - {conversation_id: location, message_id: "1", author: Sacha, sent_at: "2026-03-03T11:00:00+01:00", text: "Je veux louer un vélo demain."}
  - {conversation_id: "été/1", message_id: "1", text: "Could you please tell me when the shop opens this week?"}
  # It has no conversation, and so becomes a dead letter.
  - {message_id: "1", author: Sacha, text: "Où est passée ma sœur ?"}

reviews: {lost_or_stolen: acknowledged, rental: wrong}

searches:
  - "*"
  - reçue
  - '"perdu ma carte"'
  - 😡
  - digicode
  - shop
  - predicate:recevoir object:colis negated:true subject:@author tense:past
  - object.owner:@author
  - modality:desired time:2026-03-04
  - amount:>100
  - amount:<100
  - intent:rental OR intent:refund
  - author:elie platform:telegram NOT intent:not_received
  - role:agent
  - since:2026-03-02T10:00 before:2026-03-03
  - conversation:"été/1"

# Ingested into the recorded store. `recalls` is an earlier message, and the thing in it that this one speaks of.
later:
  - message: {conversation_id: badge, message_id: "3", author: Maud, sent_at: "2026-03-02T09:02:00+01:00", text: "Je l'ai cherchée partout."}
    recalls: ["1", carte]
  # The second of a repeated rule, within the quiet period of its intent.
  - message: {conversation_id: colis, message_id: "5", author: Élie, sent_at: "2026-03-02T10:10:00+01:00", text: "Je n'ai toujours pas reçu ma commande."}
    alerts: [still_missing]
  - message: {conversation_id: tandem, message_id: "1", author: Iris, text: "Je vais louer un tandem."}
    alerts: [rental]
  - message: {conversation_id: repas, message_id: "1", author: Iris, text: "Je suis allergique aux noisettes."}
    alerts: [allergy]

# The library's context is stored after `said`. Only what it remembers gives `then` its intent.
context:
  said: ["C'est pour mon colis."]
  then: Toujours rien.
  intent: not_received

# Accepted by a server that is killed before it can store it.
unstored: {conversation_id: coupure, message_id: "1", author: Iris, sent_at: "2026-03-04T07:00:00+01:00", text: "Ma box est en panne."}
