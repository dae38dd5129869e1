# Written by `make record-release`. Do not edit.
searches:
  /v1/search?q=%2A: [location 1, avoir 1, colis 4, colis 2, colis 1, badge 2, badge 1, été/1 1]
  /v1/search?q=re%C3%A7ue: [colis 4]
  /v1/search?q=%22perdu+ma+carte%22: [badge 1]
  /v1/search?q=%F0%9F%98%A1: [badge 1]
  /v1/search?q=digicode: []
  /v1/search?q=shop: [été/1 1]
  /v1/search?q=predicate%3Arecevoir+object%3Acolis+negated%3Atrue+subject%3A%40author+tense%3Apast: [colis 4]
  /v1/search?q=object.owner%3A%40author: [colis 4, badge 1]
  /v1/search?q=modality%3Adesired+time%3A2026-03-04: [location 1]
  /v1/search?q=amount%3A%3E100: [colis 2]
  /v1/search?q=amount%3A%3C100: []
  /v1/search?q=intent%3Arental+OR+intent%3Arefund: [location 1, avoir 1]
  /v1/search?q=author%3Aelie+platform%3Atelegram+NOT+intent%3Anot_received: [colis 2, colis 1]
  /v1/search?q=role%3Aagent: [badge 2]
  /v1/search?q=since%3A2026-03-02T10%3A00+before%3A2026-03-03: [colis 4, colis 2, colis 1]
  /v1/search?q=conversation%3A%22%C3%A9t%C3%A9%2F1%22: [été/1 1]
cursors:
  /v1/search?limit=3&cursor=WzEsIkFmdGVyIixbMTc3MjY2ODg0NTI4MCxbMTc3MjQ0MjE4MDAwMCwiY29saXMiLCI0Il0sIiJdXQ: [colis 2, colis 1, badge 2, … cursor]
  ? /v1/alerts?limit=2&cursor=WzEsIkFmdGVyIixbMTc3MjY2ODg0NTMxNCxbMTc3MjUyMTIwMDAwMCwiYXZvaXIiLCIxIl0sIjg5Y2E5YTNhZTk1ZjEwODY3MmY2YzFjZTRkYzQ4MmVkIl1d
  : [avoir 1 refund, colis 4 not_received, … cursor]
  /v1/conversations/colis?limit=1&around=2&cursor=WzEsIkJlc2lkZSIsWzQsZmFsc2VdXQ: [colis 1, … later]
  /v1/conversations/colis?limit=1&around=2&cursor=WzEsIkJlc2lkZSIsWzQsdHJ1ZV1d: [colis 4, … earlier]
  /v1/alerts/new?mark=WzEsIk1hcmsiLFtbMTc3MjY2ODgxMTc0ODkyMSwiIl0sW11dXQ: [badge 1 lost_or_stolen, colis 4 not_received, avoir 1 refund, location 1 rental, avoir 1 left_waiting]
  ? /v1/alerts/new?mark=WzEsIk1hcmsiLFtbMTc3MjY2ODgxMTc0ODkyMSwiIl0sW1sxNzcyNjY4ODQ0NTEyMzAxLCI5Y2FlN2RlNDU4Il0sWzE3NzI2Njg4NDQ1MTM3NDYsIjBlM2U5M2ZjOGYiXV1dXQ
  : [avoir 1 refund, location 1 rental, avoir 1 left_waiting]
whole:
  /v1/search?timeline=true&facet=intent&facet=platform&facet=author&facet=role&facet=predicate&facet=object&facet=fact:
    total: 8
    hits:
    - analysis:
        schema: 1
        conversation_id: location
        message_id: '1'
        author: Sacha
        role: customer
        kind: message
        status: ok
        sent_at: '2026-03-03T11:00:00+01:00'
        text: Je veux louer un vélo demain.
        sentences:
        - {start: 0, end: 29, derivation: full, fol: 'exists e1 p1 x1 x3.(named(x1,''Sacha'',''person'') & vouloir(e1) & tense(e1,''present'') & Pivot(e1,x1) & value(x3,''date'',''2026‐03‐04'') & exists w1.(desired_content(p1,w1) & exists x2 e2.(vélo_in(w1,x2) & louer_in(w1,e2) & Agent_in(w1,e2,x1) & Theme_in(w1,e2,x2) & Time_in(w1,e2,x3))) & content(e1,p1))'}
        facts:
        - id: bc1608322f5ce076
          predicate: vouloir
          negated: false
          modality: []
          tense: present
          start: 3
          end: 7
          fol: exists e1 p1 x1.(named(x1,'Sacha','person') & vouloir(e1) & tense(e1,'present') & Pivot(e1,x1) & content(e1,p1))
          arguments:
          - {function: subject, role: Pivot, entity: '@Sacha', head: Sacha, start: 0, end: 2}
        - id: f7483955dd48ff36
          predicate: louer
          negated: false
          modality: [desired]
          tense: present
          start: 8
          end: 13
          fol: exists e1 p1 x1 x3.(named(x1,'Sacha','person') & vouloir(e1) & tense(e1,'present') & Pivot(e1,x1) & value(x3,'date','2026‐03‐04') & exists w1.(desired_content(p1,w1) & exists x2 e2.(vélo_in(w1,x2) & louer_in(w1,e2) & Agent_in(w1,e2,x1) & Theme_in(w1,e2,x2) & Time_in(w1,e2,x3))) & content(e1,p1))
          arguments:
          - {function: subject, role: Agent, entity: '@Sacha', head: Sacha, start: 0, end: 2}
          - {function: object, role: Theme, entity: e1, head: vélo, start: 14, end: 21}
          - {function: time, role: Time, entity: t2, head: demain, value: '2026-03-04', kind: date, start: 22, end: 28}
        intents:
        - name: rental
          facts: [f7483955dd48ff36]
          confidence: 0.95
          severity: high
          raised_by: 'clause: predicate:louer object:cycle $mine'
          start: 0
          end: 28
        emoji: []
        lemmas: [je, vouloir, louer, un, vélo, demain]
      facts: []
    - analysis:
        schema: 1
        conversation_id: avoir
        message_id: '1'
        author: Maud
        role: customer
        kind: message
        status: ok
        sent_at: '2026-03-03T08:00:00+01:00'
        text: Remboursez-moi.
        sentences:
        - {start: 0, end: 15, derivation: full, fol: 'exists p1 x1 x2.(named(x2,''Maud'',''person'') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,''present'') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))'}
        facts:
        - id: faeec44843ea027e
          predicate: rembourser
          negated: false
          modality: [requested]
          tense: present
          start: 0
          end: 10
          fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
          arguments:
          - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
          - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
        intents:
        - name: refund
          facts: [faeec44843ea027e]
          confidence: 0.95
          severity: medium
          raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
          start: 0
          end: 14
        emoji: []
        lemmas: [rembourser, moi]
      facts: []
    - analysis:
        schema: 1
        conversation_id: colis
        message_id: '4'
        author: Élie
        role: customer
        platform: telegram
        kind: message
        status: ok
        sent_at: '2026-03-02T10:03:00+01:00'
        text: Je n'ai pas reçu mon colis.
        sentences:
        - {start: 0, end: 27, derivation: full, fol: 'exists x1 x3 x2.(named(x1,''Élie'',''person'') & named(x3,''Élie'',''person'') & (x3 = x1) & colis(x2) & owner(x2,x3) & -exists e1.(recevoir(e1) & Recipient(e1,x1) & Theme(e1,x2) & tense(e1,''past'')))'}
        facts:
        - id: 8b7cdffd72aa4ee8
          predicate: recevoir
          negated: true
          modality: []
          tense: past
          start: 12
          end: 16
          fol: exists x1 x3 x2.(named(x1,'Élie','person') & named(x3,'Élie','person') & (x3 = x1) & colis(x2) & owner(x2,x3) & -exists e1.(recevoir(e1) & Recipient(e1,x1) & Theme(e1,x2) & tense(e1,'past')))
          arguments:
          - {function: subject, role: Recipient, entity: '@Élie', head: Élie, start: 0, end: 2}
          - {function: object, role: Theme, entity: e3, head: colis, owner: Élie, start: 17, end: 26}
        intents:
        - name: not_received
          facts: [8b7cdffd72aa4ee8]
          confidence: 0.95
          severity: medium
          raised_by: 'clause: predicate:recevoir object:chose_attendue negated:true $asserted'
          start: 0
          end: 26
        emoji: []
        lemmas: [je, ne, avoir, pas, recevoir, mon, colis]
      facts: []
    - analysis:
        schema: 1
        conversation_id: colis
        message_id: '2'
        author: Élie
        role: customer
        platform: telegram
        kind: edit
        status: ok
        sent_at: '2026-03-02T10:01:00+01:00'
        text: J'ai payé 180 €.
        sentences:
        - {start: 0, end: 16, derivation: full, fol: 'exists e1 x1 x2.(named(x1,''Élie'',''person'') & value(x2,''money'',''180·00_EUR'') & payer(e1) & Agent(e1,x1) & Theme(e1,x2) & tense(e1,''past''))'}
        facts:
        - id: 43174a5d82f7d37f
          predicate: payer
          negated: false
          modality: []
          tense: past
          start: 5
          end: 9
          fol: exists e1 x1 x2.(named(x1,'Élie','person') & value(x2,'money','180·00_EUR') & payer(e1) & Agent(e1,x1) & Theme(e1,x2) & tense(e1,'past'))
          arguments:
          - {function: subject, role: Agent, entity: '@Élie', head: Élie, start: 0, end: 2}
          - {function: object, role: Theme, entity: e1, head: euro, value: 180.00 EUR, kind: money, start: 10, end: 15}
        intents: []
        emoji: []
        lemmas: [je, avoir, payer, '180', euro]
      facts: []
    - analysis:
        schema: 1
        conversation_id: colis
        message_id: '1'
        author: Élie
        role: customer
        platform: telegram
        kind: message
        status: ok
        sent_at: '2026-03-02T10:00:00+01:00'
        text: Bonsoir
        sentences:
        - {start: 0, end: 7, derivation: full, fol: exists e1.(dire(e1) & bonsoir(e1))}
        facts: []
        intents: []
        emoji: []
        lemmas: [bonsoir]
      facts: []
    - analysis:
        schema: 1
        conversation_id: badge
        message_id: '2'
        author: Noé
        role: agent
        kind: message
        reply_to: '1'
        status: ok
        sent_at: '2026-03-02T09:01:00+01:00'
        text: Bonjour, je vérifie le dossier.
        sentences:
        - {start: 0, end: 31, derivation: full, fol: 'exists e1 x1 x2.(named(x1,''Noé'',''person'') & dossier(x2) & vérifier(e1) & tense(e1,''present'') & Agent(e1,x1) & Theme(e1,x2))'}
        facts:
        - id: 8fce5d5138398a98
          predicate: vérifier
          negated: false
          modality: []
          tense: present
          start: 12
          end: 19
          fol: exists e1 x1 x2.(named(x1,'Noé','person') & dossier(x2) & vérifier(e1) & tense(e1,'present') & Agent(e1,x1) & Theme(e1,x2))
          arguments:
          - {function: subject, role: Agent, entity: '@Noé', head: Noé, start: 9, end: 11}
          - {function: object, role: Theme, entity: e2, head: dossier, start: 20, end: 30}
        intents: []
        emoji: []
        lemmas: [bonjour, je, vérifier, le, dossier]
      facts: []
    - analysis:
        schema: 1
        conversation_id: badge
        message_id: '1'
        author: Maud
        role: customer
        kind: message
        status: ok
        sent_at: '2026-03-02T09:00:00+01:00'
        text: J'ai perdu ma carte 😡
        sentences:
        - {start: 0, end: 21, derivation: full, fol: 'exists e1 x1 x3 x2.(named(x1,''Maud'',''person'') & named(x3,''Maud'',''person'') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,''past''))'}
        facts:
        - id: b3ad3b5e6e9b08eb
          predicate: perdre
          negated: false
          modality: []
          tense: past
          start: 5
          end: 10
          fol: exists e1 x1 x3 x2.(named(x1,'Maud','person') & named(x3,'Maud','person') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,'past'))
          arguments:
          - {function: subject, role: Pivot, entity: '@Maud', head: Maud, start: 0, end: 2}
          - {function: object, role: Theme, entity: e1, head: carte, owner: Maud, start: 11, end: 19}
        intents:
        - name: lost_or_stolen
          facts: [b3ad3b5e6e9b08eb]
          confidence: 0.95
          severity: high
          raised_by: 'clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned'
          start: 0
          end: 21
        emoji:
        - {text: 😡, name: visage boudeur, sentiment: -0.8, start: 20, end: 21}
        lemmas: [je, avoir, perdre, mon, carte, 😡]
      facts: []
    - analysis:
        schema: 1
        conversation_id: été/1
        message_id: '1'
        role: customer
        kind: message
        status: other_language
        text: Could you please tell me when the shop opens this week?
        sentences: []
        facts: []
        intents: []
        emoji: []
        lemmas: []
      facts: []
    facets:
      intent:
      - {value: lost_or_stolen, count: 1}
      - {value: not_received, count: 1}
      - {value: refund, count: 1}
      - {value: rental, count: 1}
      platform:
      - {value: telegram, count: 3}
      author:
      - {value: Élie, count: 3}
      - {value: Maud, count: 2}
      - {value: Noé, count: 1}
      - {value: Sacha, count: 1}
      role:
      - {value: customer, count: 7}
      - {value: agent, count: 1}
      predicate:
      - {value: louer, negated: false, count: 1}
      - {value: payer, negated: false, count: 1}
      - {value: perdre, negated: false, count: 1}
      - {value: recevoir, negated: true, count: 1}
      - {value: rembourser, negated: false, count: 1}
      - {value: vouloir, negated: false, count: 1}
      - {value: vérifier, negated: false, count: 1}
      object:
      - {value: carte, count: 1}
      - {value: colis, count: 1}
      - {value: dossier, count: 1}
      - {value: euro, count: 1}
      - {value: vélo, count: 1}
      fact:
      - {value: louer, negated: false, function: object, argument: vélo, count: 1}
      - {value: payer, negated: false, function: object, argument: euro, count: 1}
      - {value: perdre, negated: false, function: object, argument: carte, count: 1}
      - {value: recevoir, negated: true, function: object, argument: colis, count: 1}
      - {value: vérifier, negated: false, function: object, argument: dossier, count: 1}
    timeline:
      step: hour
      buckets:
      - {start: '2026-03-02T09:00:00+01:00', end: '2026-03-02T10:00:00+01:00', count: 2}
      - {start: '2026-03-02T10:00:00+01:00', end: '2026-03-02T11:00:00+01:00', count: 3}
      - {start: '2026-03-02T11:00:00+01:00', end: '2026-03-02T12:00:00+01:00', count: 0}
      - {start: '2026-03-02T12:00:00+01:00', end: '2026-03-02T13:00:00+01:00', count: 0}
      - {start: '2026-03-02T13:00:00+01:00', end: '2026-03-02T14:00:00+01:00', count: 0}
      - {start: '2026-03-02T14:00:00+01:00', end: '2026-03-02T15:00:00+01:00', count: 0}
      - {start: '2026-03-02T15:00:00+01:00', end: '2026-03-02T16:00:00+01:00', count: 0}
      - {start: '2026-03-02T16:00:00+01:00', end: '2026-03-02T17:00:00+01:00', count: 0}
      - {start: '2026-03-02T17:00:00+01:00', end: '2026-03-02T18:00:00+01:00', count: 0}
      - {start: '2026-03-02T18:00:00+01:00', end: '2026-03-02T19:00:00+01:00', count: 0}
      - {start: '2026-03-02T19:00:00+01:00', end: '2026-03-02T20:00:00+01:00', count: 0}
      - {start: '2026-03-02T20:00:00+01:00', end: '2026-03-02T21:00:00+01:00', count: 0}
      - {start: '2026-03-02T21:00:00+01:00', end: '2026-03-02T22:00:00+01:00', count: 0}
      - {start: '2026-03-02T22:00:00+01:00', end: '2026-03-02T23:00:00+01:00', count: 0}
      - {start: '2026-03-02T23:00:00+01:00', end: '2026-03-03T00:00:00+01:00', count: 0}
      - {start: '2026-03-03T00:00:00+01:00', end: '2026-03-03T01:00:00+01:00', count: 0}
      - {start: '2026-03-03T01:00:00+01:00', end: '2026-03-03T02:00:00+01:00', count: 0}
      - {start: '2026-03-03T02:00:00+01:00', end: '2026-03-03T03:00:00+01:00', count: 0}
      - {start: '2026-03-03T03:00:00+01:00', end: '2026-03-03T04:00:00+01:00', count: 0}
      - {start: '2026-03-03T04:00:00+01:00', end: '2026-03-03T05:00:00+01:00', count: 0}
      - {start: '2026-03-03T05:00:00+01:00', end: '2026-03-03T06:00:00+01:00', count: 0}
      - {start: '2026-03-03T06:00:00+01:00', end: '2026-03-03T07:00:00+01:00', count: 0}
      - {start: '2026-03-03T07:00:00+01:00', end: '2026-03-03T08:00:00+01:00', count: 0}
      - {start: '2026-03-03T08:00:00+01:00', end: '2026-03-03T09:00:00+01:00', count: 1}
      - {start: '2026-03-03T09:00:00+01:00', end: '2026-03-03T10:00:00+01:00', count: 0}
      - {start: '2026-03-03T10:00:00+01:00', end: '2026-03-03T11:00:00+01:00', count: 0}
      - {start: '2026-03-03T11:00:00+01:00', end: '2026-03-03T12:00:00+01:00', count: 1}
      undated: 1
    hints: []
  /v1/alerts:
    alerts:
    - schema: 1
      id: f0250ad880e93192295f6dcc7fd6b6fa
      kind: intent
      rule: rental
      intent: rental
      raised_by: 'clause: predicate:louer object:cycle $mine'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-03T11:00:00+01:00'
      conversation_id: location
      message_id: '1'
      author: Sacha
      sent_at: '2026-03-03T11:00:00+01:00'
      text: Je veux louer un vélo demain.
      words: Je veux louer un vélo demain
      start: 0
      end: 28
      facts:
      - id: f7483955dd48ff36
        predicate: louer
        negated: false
        modality: [desired]
        tense: present
        start: 8
        end: 13
        fol: exists e1 p1 x1 x3.(named(x1,'Sacha','person') & vouloir(e1) & tense(e1,'present') & Pivot(e1,x1) & value(x3,'date','2026‐03‐04') & exists w1.(desired_content(p1,w1) & exists x2 e2.(vélo_in(w1,x2) & louer_in(w1,e2) & Agent_in(w1,e2,x1) & Theme_in(w1,e2,x2) & Time_in(w1,e2,x3))) & content(e1,p1))
        arguments:
        - {function: subject, role: Agent, entity: '@Sacha', head: Sacha, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: vélo, start: 14, end: 21}
        - {function: time, role: Time, entity: t2, head: demain, value: '2026-03-04', kind: date, start: 22, end: 28}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Sacha}
      counted: []
      link: https://desk.example/tickets/location
      query: conversation:"location"
      review: wrong
    - schema: 1
      id: 89ca9a3ae95f108672f6c1ce4dc482ed
      kind: unanswered
      rule: left_waiting
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      reason: no answer from agent within 10m
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T07:10:00Z'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
      review: open
    - schema: 1
      id: ad095d71a3138ca1561b4230793829ee
      kind: intent
      rule: refund
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T08:00:00+01:00'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
      review: open
    - schema: 1
      id: 0e3e93fc8fb9e77a7d69947e9195b39d
      kind: intent
      rule: not_received
      intent: not_received
      raised_by: 'clause: predicate:recevoir object:chose_attendue negated:true $asserted'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-02T10:03:00+01:00'
      conversation_id: colis
      message_id: '4'
      author: Élie
      platform: telegram
      sent_at: '2026-03-02T10:03:00+01:00'
      text: Je n'ai pas reçu mon colis.
      words: Je n'ai pas reçu mon colis
      start: 0
      end: 26
      facts:
      - id: 8b7cdffd72aa4ee8
        predicate: recevoir
        negated: true
        modality: []
        tense: past
        start: 12
        end: 16
        fol: exists x1 x3 x2.(named(x1,'Élie','person') & named(x3,'Élie','person') & (x3 = x1) & colis(x2) & owner(x2,x3) & -exists e1.(recevoir(e1) & Recipient(e1,x1) & Theme(e1,x2) & tense(e1,'past')))
        arguments:
        - {function: subject, role: Recipient, entity: '@Élie', head: Élie, start: 0, end: 2}
        - {function: object, role: Theme, entity: e3, head: colis, owner: Élie, start: 17, end: 26}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Élie}
      counted: []
      link: https://desk.example/tickets/colis
      query: conversation:"colis"
      review: open
    - schema: 1
      id: 9cae7de45840811585f156a26a10500f
      kind: intent
      rule: lost_or_stolen
      intent: lost_or_stolen
      raised_by: 'clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-02T09:00:00+01:00'
      conversation_id: badge
      message_id: '1'
      author: Maud
      sent_at: '2026-03-02T09:00:00+01:00'
      text: J'ai perdu ma carte 😡
      words: J'ai perdu ma carte 😡
      start: 0
      end: 21
      facts:
      - id: b3ad3b5e6e9b08eb
        predicate: perdre
        negated: false
        modality: []
        tense: past
        start: 5
        end: 10
        fol: exists e1 x1 x3 x2.(named(x1,'Maud','person') & named(x3,'Maud','person') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,'past'))
        arguments:
        - {function: subject, role: Pivot, entity: '@Maud', head: Maud, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: carte, owner: Maud, start: 11, end: 19}
      pronouns:
      - {text: J', start: 0, end: 2, head: Maud}
      counted: []
      link: https://desk.example/tickets/badge
      query: conversation:"badge"
      review: acknowledged
    total: 5
  /v1/overview?end=2026-03-05T00:00:00:
    start: '2026-02-26T00:00:00+01:00'
    end: '2026-03-05T00:00:00+01:00'
    total: 7
    total_before: 0
    timeline:
      step: day
      buckets:
      - {start: '2026-02-26T00:00:00+01:00', end: '2026-02-27T00:00:00+01:00', count: 0}
      - {start: '2026-02-27T00:00:00+01:00', end: '2026-02-28T00:00:00+01:00', count: 0}
      - {start: '2026-02-28T00:00:00+01:00', end: '2026-03-01T00:00:00+01:00', count: 0}
      - {start: '2026-03-01T00:00:00+01:00', end: '2026-03-02T00:00:00+01:00', count: 0}
      - {start: '2026-03-02T00:00:00+01:00', end: '2026-03-03T00:00:00+01:00', count: 5}
      - {start: '2026-03-03T00:00:00+01:00', end: '2026-03-04T00:00:00+01:00', count: 2}
      - {start: '2026-03-04T00:00:00+01:00', end: '2026-03-05T00:00:00+01:00', count: 0}
      undated: 0
    intents:
    - value: lost_or_stolen
      count: 1
      counts: [0, 0, 0, 0, 1, 0, 0]
    - value: not_received
      count: 1
      counts: [0, 0, 0, 0, 1, 0, 0]
    - value: refund
      count: 1
      counts: [0, 0, 0, 0, 0, 1, 0]
    - value: rental
      count: 1
      counts: [0, 0, 0, 0, 0, 1, 0]
    frequent:
    - {value: louer, negated: false, function: object, argument: vélo, count: 1}
    - {value: payer, negated: false, function: object, argument: euro, count: 1}
    - {value: perdre, negated: false, function: object, argument: carte, count: 1}
    - {value: recevoir, negated: true, function: object, argument: colis, count: 1}
    - {value: vérifier, negated: false, function: object, argument: dossier, count: 1}
    rising: []
printed:
  dead-letters list --content:
  - {schema: 1, id: e2e420c0fd9ad7e81d205c7f6a1b23ef, origin: 'standard input, line 12', cause: conversation_id is missing, stored_at: '2026-03-05T00:00:44+00:00', content_base64: eyJtZXNzYWdlX2lkIjogIjEiLCAiYXV0aG9yIjogIlNhY2hhIiwgInRleHQiOiAiT1x1MDBmOSBlc3QgcGFzc1x1MDBlOWUgbWEgc1x1MDE1M3VyID8ifQ==, truncated: false}
  outbox:
  - destination: webhook
    alert:
      schema: 1
      id: 9cae7de45840811585f156a26a10500f
      kind: intent
      rule: lost_or_stolen
      intent: lost_or_stolen
      raised_by: 'clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-02T09:00:00+01:00'
      conversation_id: badge
      message_id: '1'
      author: Maud
      sent_at: '2026-03-02T09:00:00+01:00'
      text: J'ai perdu ma carte 😡
      words: J'ai perdu ma carte 😡
      start: 0
      end: 21
      facts:
      - id: b3ad3b5e6e9b08eb
        predicate: perdre
        negated: false
        modality: []
        tense: past
        start: 5
        end: 10
        fol: exists e1 x1 x3 x2.(named(x1,'Maud','person') & named(x3,'Maud','person') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,'past'))
        arguments:
        - {function: subject, role: Pivot, entity: '@Maud', head: Maud, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: carte, owner: Maud, start: 11, end: 19}
      pronouns:
      - {text: J', start: 0, end: 2, head: Maud}
      counted: []
      link: https://desk.example/tickets/badge
      query: conversation:"badge"
  - destination: json
    alert:
      schema: 1
      id: 9cae7de45840811585f156a26a10500f
      kind: intent
      rule: lost_or_stolen
      intent: lost_or_stolen
      raised_by: 'clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-02T09:00:00+01:00'
      conversation_id: badge
      message_id: '1'
      author: Maud
      sent_at: '2026-03-02T09:00:00+01:00'
      text: J'ai perdu ma carte 😡
      words: J'ai perdu ma carte 😡
      start: 0
      end: 21
      facts:
      - id: b3ad3b5e6e9b08eb
        predicate: perdre
        negated: false
        modality: []
        tense: past
        start: 5
        end: 10
        fol: exists e1 x1 x3 x2.(named(x1,'Maud','person') & named(x3,'Maud','person') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,'past'))
        arguments:
        - {function: subject, role: Pivot, entity: '@Maud', head: Maud, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: carte, owner: Maud, start: 11, end: 19}
      pronouns:
      - {text: J', start: 0, end: 2, head: Maud}
      counted: []
      link: https://desk.example/tickets/badge
      query: conversation:"badge"
  - destination: webhook
    alert:
      schema: 1
      id: 0e3e93fc8fb9e77a7d69947e9195b39d
      kind: intent
      rule: not_received
      intent: not_received
      raised_by: 'clause: predicate:recevoir object:chose_attendue negated:true $asserted'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-02T10:03:00+01:00'
      conversation_id: colis
      message_id: '4'
      author: Élie
      platform: telegram
      sent_at: '2026-03-02T10:03:00+01:00'
      text: Je n'ai pas reçu mon colis.
      words: Je n'ai pas reçu mon colis
      start: 0
      end: 26
      facts:
      - id: 8b7cdffd72aa4ee8
        predicate: recevoir
        negated: true
        modality: []
        tense: past
        start: 12
        end: 16
        fol: exists x1 x3 x2.(named(x1,'Élie','person') & named(x3,'Élie','person') & (x3 = x1) & colis(x2) & owner(x2,x3) & -exists e1.(recevoir(e1) & Recipient(e1,x1) & Theme(e1,x2) & tense(e1,'past')))
        arguments:
        - {function: subject, role: Recipient, entity: '@Élie', head: Élie, start: 0, end: 2}
        - {function: object, role: Theme, entity: e3, head: colis, owner: Élie, start: 17, end: 26}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Élie}
      counted: []
      link: https://desk.example/tickets/colis
      query: conversation:"colis"
  - destination: json
    alert:
      schema: 1
      id: 0e3e93fc8fb9e77a7d69947e9195b39d
      kind: intent
      rule: not_received
      intent: not_received
      raised_by: 'clause: predicate:recevoir object:chose_attendue negated:true $asserted'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-02T10:03:00+01:00'
      conversation_id: colis
      message_id: '4'
      author: Élie
      platform: telegram
      sent_at: '2026-03-02T10:03:00+01:00'
      text: Je n'ai pas reçu mon colis.
      words: Je n'ai pas reçu mon colis
      start: 0
      end: 26
      facts:
      - id: 8b7cdffd72aa4ee8
        predicate: recevoir
        negated: true
        modality: []
        tense: past
        start: 12
        end: 16
        fol: exists x1 x3 x2.(named(x1,'Élie','person') & named(x3,'Élie','person') & (x3 = x1) & colis(x2) & owner(x2,x3) & -exists e1.(recevoir(e1) & Recipient(e1,x1) & Theme(e1,x2) & tense(e1,'past')))
        arguments:
        - {function: subject, role: Recipient, entity: '@Élie', head: Élie, start: 0, end: 2}
        - {function: object, role: Theme, entity: e3, head: colis, owner: Élie, start: 17, end: 26}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Élie}
      counted: []
      link: https://desk.example/tickets/colis
      query: conversation:"colis"
  - destination: webhook
    alert:
      schema: 1
      id: ad095d71a3138ca1561b4230793829ee
      kind: intent
      rule: refund
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T08:00:00+01:00'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
  - destination: json
    alert:
      schema: 1
      id: ad095d71a3138ca1561b4230793829ee
      kind: intent
      rule: refund
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T08:00:00+01:00'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
  - destination: webhook
    alert:
      schema: 1
      id: f0250ad880e93192295f6dcc7fd6b6fa
      kind: intent
      rule: rental
      intent: rental
      raised_by: 'clause: predicate:louer object:cycle $mine'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-03T11:00:00+01:00'
      conversation_id: location
      message_id: '1'
      author: Sacha
      sent_at: '2026-03-03T11:00:00+01:00'
      text: Je veux louer un vélo demain.
      words: Je veux louer un vélo demain
      start: 0
      end: 28
      facts:
      - id: f7483955dd48ff36
        predicate: louer
        negated: false
        modality: [desired]
        tense: present
        start: 8
        end: 13
        fol: exists e1 p1 x1 x3.(named(x1,'Sacha','person') & vouloir(e1) & tense(e1,'present') & Pivot(e1,x1) & value(x3,'date','2026‐03‐04') & exists w1.(desired_content(p1,w1) & exists x2 e2.(vélo_in(w1,x2) & louer_in(w1,e2) & Agent_in(w1,e2,x1) & Theme_in(w1,e2,x2) & Time_in(w1,e2,x3))) & content(e1,p1))
        arguments:
        - {function: subject, role: Agent, entity: '@Sacha', head: Sacha, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: vélo, start: 14, end: 21}
        - {function: time, role: Time, entity: t2, head: demain, value: '2026-03-04', kind: date, start: 22, end: 28}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Sacha}
      counted: []
      link: https://desk.example/tickets/location
      query: conversation:"location"
  - destination: json
    alert:
      schema: 1
      id: f0250ad880e93192295f6dcc7fd6b6fa
      kind: intent
      rule: rental
      intent: rental
      raised_by: 'clause: predicate:louer object:cycle $mine'
      severity: high
      confidence: 0.95
      raised_at: '2026-03-03T11:00:00+01:00'
      conversation_id: location
      message_id: '1'
      author: Sacha
      sent_at: '2026-03-03T11:00:00+01:00'
      text: Je veux louer un vélo demain.
      words: Je veux louer un vélo demain
      start: 0
      end: 28
      facts:
      - id: f7483955dd48ff36
        predicate: louer
        negated: false
        modality: [desired]
        tense: present
        start: 8
        end: 13
        fol: exists e1 p1 x1 x3.(named(x1,'Sacha','person') & vouloir(e1) & tense(e1,'present') & Pivot(e1,x1) & value(x3,'date','2026‐03‐04') & exists w1.(desired_content(p1,w1) & exists x2 e2.(vélo_in(w1,x2) & louer_in(w1,e2) & Agent_in(w1,e2,x1) & Theme_in(w1,e2,x2) & Time_in(w1,e2,x3))) & content(e1,p1))
        arguments:
        - {function: subject, role: Agent, entity: '@Sacha', head: Sacha, start: 0, end: 2}
        - {function: object, role: Theme, entity: e1, head: vélo, start: 14, end: 21}
        - {function: time, role: Time, entity: t2, head: demain, value: '2026-03-04', kind: date, start: 22, end: 28}
      pronouns:
      - {text: Je, start: 0, end: 2, head: Sacha}
      counted: []
      link: https://desk.example/tickets/location
      query: conversation:"location"
  - destination: webhook
    alert:
      schema: 1
      id: 89ca9a3ae95f108672f6c1ce4dc482ed
      kind: unanswered
      rule: left_waiting
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      reason: no answer from agent within 10m
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T07:10:00Z'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
  - destination: json
    alert:
      schema: 1
      id: 89ca9a3ae95f108672f6c1ce4dc482ed
      kind: unanswered
      rule: left_waiting
      intent: refund
      raised_by: 'clause: predicate:rembourser $asked NOT subject:@author NOT object:crédit NOT tense:past'
      reason: no answer from agent within 10m
      severity: medium
      confidence: 0.95
      raised_at: '2026-03-03T07:10:00Z'
      conversation_id: avoir
      message_id: '1'
      author: Maud
      sent_at: '2026-03-03T08:00:00+01:00'
      text: Remboursez-moi.
      words: Remboursez-moi
      start: 0
      end: 14
      facts:
      - id: faeec44843ea027e
        predicate: rembourser
        negated: false
        modality: [requested]
        tense: present
        start: 0
        end: 10
        fol: exists p1 x1 x2.(named(x2,'Maud','person') & exists w1.(requested_content(p1,w1) & exists e1.(rembourser_in(w1,e1) & tense_in(w1,e1,'present') & Agent_in(w1,e1,x1) & Theme_in(w1,e1,x2))))
        arguments:
        - {function: subject, role: Agent, entity: '@', head: vous, resolved: false}
        - {function: object, role: Theme, entity: '@Maud', head: Maud, start: 10, end: 14}
      pronouns:
      - {text: -moi, start: 10, end: 14, head: Maud}
      counted: []
      link: https://desk.example/tickets/avoir
      query: conversation:"avoir"
