version: 1

ontology:
  cycle: [vélo, tandem]

conditions:
  mine: subject:@author negated:false

intents:
  rental:
    severity: high
    quiet_period: 1h
    any:
      - predicate:louer object:cycle $mine
  allergy:
    examples:
      - je suis allergique aux arachides
      - j'ai une allergie au gluten
      - je fais une allergie aux fruits de mer
      - je suis allergique au lait
      - je suis très allergique aux œufs
    counter_examples:
      - je suis content du repas
  purchase:
    enabled: false

over_time:
  still_missing: {kind: repeated, intent: not_received, count: 2, within: 2h}
  left_waiting: {kind: unanswered, after: 10m, intent: refund}
