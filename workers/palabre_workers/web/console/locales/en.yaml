# Every sentence of the console in English. fr.yaml has the same keys and the same {values}.
calendar:
  months: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  undated: no date
  highest: "up to {count} {per}"
  per: {minute: per minute, hour: per hour, day: per day, week: per week, month: per month, year: per year}
layout:
  skip: Skip to the content
  pages: Pages
  other_language: Français
  theme: Switch between light and dark
  sign_out: Sign out
  loading: Loading…
  offline: The server does not answer. Check your connection, then try again.
  copied: Link copied
  first_page: First page
  next_page: Next page
  paging: Pages of results
  range: "{first}–{last} of {total}"
  messages: {one: "{count} message", other: "{count} messages"}
roles: {customer: Customer, agent: Agent, bot: Bot}
severities: {low: Low, medium: Medium, high: High, critical: Critical}
intents:
  cancel: Cancellation
  refund: Refund
  fraud: Fraud
  lost_or_stolen: Lost or stolen
  outage: Outage
  not_received: Not received
  legal_threat: Legal threat
  human_agent: Wants a person
  purchase: Purchase
statuses:
  no_text: No words to analyse.
  other_language: Not French, so it can be searched but has no facts.
  rejected: Too long to be analysed.
fact:
  # Each frame is affirmed | denied. {verb} is the predicate, in French unless the glossary has it.
  action:
    past: "did {verb} | did not {verb}"
    present: "does {verb} | does not {verb}"
    future: "will {verb} | will not {verb}"
  motion:
    past: "did {verb} | did not {verb}"
    present: "does {verb} | does not {verb}"
    future: "will {verb} | will not {verb}"
  state:
    past: "was {verb} | was not {verb}"
    present: "is {verb} | is not {verb}"
    future: "will be {verb} | will not be {verb}"
  passive:
    past: "was {verb} | was not {verb}"
  desired:
    past: "wanted to {verb} | did not want to {verb}"
    present: "wants to {verb} | does not want to {verb}"
    future: "wants to {verb} | does not want to {verb}"
  required:
    past: "had to {verb} | was not to {verb}"
    present: "has to {verb} | is not to {verb}"
    future: "will have to {verb} | is not to {verb}"
  possible:
    past: "could {verb} | could not {verb}"
    present: "can {verb} | cannot {verb}"
    future: "will be able to {verb} | will not be able to {verb}"
  attempted:
    past: "tried to {verb} | did not manage to {verb}"
    present: "tries to {verb} | does not manage to {verb}"
    future: "will try to {verb} | will not manage to {verb}"
  requested:
    past: "should {verb} | should not {verb}"
    present: "should {verb} | should not {verb}"
    future: "should {verb} | should not {verb}"
  be: be
  vague: {on: someone, quelqu'un: someone, vous: the other party, tu: the other party, ce: it, ça: it, cela: it, que: what}
  any: {rien: anything, personne: anyone}
  none: {rien: nothing, personne: nobody}
  exists:
    past: there was | there was not
    present: there is | there is not
    future: there will be | there will not be
  unknown: "“{word}” (unidentified)"
  and: and
  as_does: and the same goes for
  speakers: {customer: the customer, agent: the agent, bot: the bot}
  by: {à: to, de: of, avec: with, sans: without, pour: for, par: by, dans: in, sur: on, depuis: since, avant: before, après: after, pendant: during, chez: at, contre: against, en: in, vers: to}
  at: at
  contexts: {questioned: question, conditional: under a condition, reported: reported, requested: request, answer: in answer to a question}
  not: not
  ambiguous: of all, or only of some
  doubtful: "doubtful ({percent}%)"
  matching: "Matching fact:"
  list: Facts
  more: {one: "{count} more fact", other: "{count} more facts"}
search:
  title: Search
  mode: Search with
  by_query: Query
  by_example: Example
  label: What to look for
  query_hint: Words, or conditions such as predicate:recevoir negated:true
  example_hint: A sentence in French, such as je n’ai pas reçu mon colis
  submit: Search
  like: "This query was built from your example. Edit it as you like."
  widened: Also looking for
  and_more: "and {count} more"
  filters: Filters in force
  remove: "Remove the filter {filter}"
  results: Results
  share: Copy link
  export: "Export as {format}"
  save: Save as a rule
  refine: Refine
  timeline: Messages over time
  undated: {one: "{count} with no date", other: "{count} with no date"}
  period: Period
  periods: {24h: 24 hours, 7d: 7 days, 30d: 30 days}
  facets: {intent: Intent, predicate: What is said, object: About, platform: Platform, role: Role, author: Author}
  open: Open the conversation
  mistake: This query has a mistake
  no_query: No query could be made of this example
  none: No message matches
  none_advice: Try fewer conditions or a longer period, or search by example with a sentence that a customer might write.
  none_filtered: Search without the filters
  as_example: Search for it as an example
  try: Try
  examples:
    parcel: Parcel not received, this week
    leaving: Means to cancel
    sums: Sums over €100
    like: "Like “j’ai perdu ma carte”"
help:
  title: How to search
  intro: Case, accents and inflection do not count. Conditions on a fact hold of the same fact. Select an example to run it.
  words: A word in any of its forms, or a phrase in quotes
  fact: What is done, to what, and whether it is denied
  author: Said by the author of themselves, and not of their brother
  modality: Wished for, asked for, questioned, conditional…
  amount: A sum of money
  confidence: Only the facts that were most surely read, from 0 to 1
  message: The message’s intent, platform, role, author or date
  operators: OR, NOT and parentheses; a space means AND
  exact: That very word, without its synonyms
empty:
  title: No messages yet
  advice: "Load a file of conversations, and they will be here to search:"
  playground: Try the playground meanwhile
conversation:
  title: Conversation
  hint: Point at an underlined pronoun, or reach it with Tab, to see what it stands for.
  no_antecedent: no antecedent found
  stands_for: "stands for {meaning}"
  earlier: Earlier messages
  later: Later messages
  search: Search in it
  alerts: Its alerts
  desk: Help desk
  edited: edited
  unknown: There is no such conversation
  unknown_advice: It may have been erased, or the link may be incomplete.
  unknown_message: This message is no longer stored
reading:
  open: How it was read
  show: Show the analysis
  box: Meaning (DRS)
  box_help: The things spoken of, then what is said of them. A box marked ¬ is denied.
  formula: Formula
  other_readings: {one: "{count} other possible reading", other: "{count} other possible readings"}
  derivation: Grammar (CCG)
  derivation_help: Each line joins the words above it, by the rule at its right.
  graph: Meaning graph
  graph_help: Arrows go from an action to what takes part in it. Pronouns are not resolved here.
  penman: As text (PENMAN)
  pieces: No one derivation covers this sentence, so it was read in pieces.
  differs: This reading no longer agrees with what is stored.
  differs_why: It has just been worked out again. Since the message was stored, the model may have changed, or a message may have been edited or deleted. Searches and alerts use the stored facts.
  cut: Only the last part of the conversation before it was read again.
  left_out: {one: "{count} more sentence is not drawn.", other: "{count} more sentences are not drawn."}
  rules:
    ">": forward application
    "<": backward application
    ">B": forward composition
    "<Bx": backward crossed composition
    conj: conjunction
    Φ: coordination
alerts:
  title: Alerts
  live: Live
  paused: Reconnecting…
  arrived: New alert
  states: {open: To review, acknowledged: Acknowledged, wrong: Wrong, all: All}
  state: State of review
  reviews: {open: Back among the alerts to review, acknowledged: Acknowledged, wrong: Marked as wrong}
  acknowledge: Acknowledge
  wrong: Mark as wrong
  undo: Undo
  rule: Rule
  every_rule: Every rule
  query: Among the messages that match
  query_hint: Narrow with a query, such as platform:whatsapp
  filter: Filter
  why: Why
  raised_by:
    clause: It meets a condition of the rule
    example: It is like an example of the rule
    reply: It answers an earlier message
    verifier: The model recognised this intent in these words
  confidence: "confidence {percent}%"
  counted: Counted
  export: Download the counter-examples
  export_help: Put this file in the rules folder. It teaches the rules that have examples, and the command “palabre rules test” names the conditions that still need mending.
  none: {open: Nothing to review, acknowledged: No alert has been acknowledged, wrong: No alert has been marked as wrong, all: No alerts}
  none_advice: New alerts show here by themselves, as they are raised.
  none_reviewed: Alerts come here as you review them.
  unknown: This alert is no longer stored
  back: Back to the list
  read_only: Reviewing alerts needs the write token.
rule:
  title: Save as a rule
  intro: New messages that match this query will raise an alert. Those already stored are not analysed again.
  query: Query
  query_help: A rule looks at one sentence at a time.
  dropped: "Left out, as a rule has no clock and knows no intents yet:"
  name: Name
  name_help: Lower-case letters, digits and _, such as big_refund.
  description: Description (optional)
  severity: Severity
  quiet: Then stay quiet in that conversation
  quiet_periods: {"0": Not at all, 30m: For 30 minutes, 2h: For 2 hours, 1d: For a day}
  roles: Whose messages
  vetoes: Ignore what is about someone else, or already settled
  save: Save the rule
  download: Download the YAML
  cannot:
    no_folder: This server has no rules folder to save into. Download the rule, put it in a folder, and start Palabre with --rules on that folder.
    one_file: This server reads its rules from a single file, which the console does not rewrite. Download the rule, and add it to that file or give --rules a folder.
    cluster: On a cluster, the workers read rule files of their own. Download the rule, and add it to their rules folder.
    read_only: The server may not write in its rules folder. Download the rule, and add it to that folder yourself.
    forbidden: Saving a rule needs the administration token. You can download it, and hand it to an administrator.
  refused: The rule was not saved
  bad_name: A name has up to 64 lower-case letters without accents, digits and _, and starts with a letter.
  taken: "There is already a rule or a rule file named {name}. Choose another name."
  no_query: A rule needs a query. With none, every message would raise an alert.
  no_role: Choose whose messages the rule looks at.
  saved: "The rule {name} is saved"
  saved_in: "It is the file {file} of the rules folder. Edit or delete that file to change it."
  loading: The rules are being reloaded…
  in_force: It is in force.
  its_alerts: See its alerts
  try: Try it in the playground
overview:
  title: Overview
  days: {one: "{count} day", other: "{count} days"}
  span: "From {start} to {end}"
  messages: Messages
  before: "{count} in the period before"
  with_alerts: Alerts to review
  all_time: Whatever their date
  who: Whose messages
  customers: Customers
  everyone: Everyone
  top_intent: Commonest intent
  ingestion: Ingestion
  intents: Intents over time
  no_intents: No message of this period has an intent.
  frequent: Most frequent facts
  no_facts: No facts in this period.
  rising: Rising facts
  rising_help: Compared with the period before
  nothing_before: The period before has no messages to compare with. Choose a shorter one.
  no_rising: Nothing stands out from the period before.
  waiting: "{count} waiting"
  same_scale: "One scale:"
  health: Ingestion health
  healthy: Working
  troubled: Needs attention
  stored: Messages stored
  newest: Newest message
  last_accepted: Last live message
  backlog: Waiting to be analysed
  dead_letters: Refused (dead letters)
  outbox: Notifications waiting
  unknown: unknown
  never: none yet
playground:
  title: Playground
  intro: Type a conversation in French, and watch it being analysed. Nothing is stored, and nobody is notified.
  label: The conversation
  help: "One message a line, as Name: text. Write Name (agent): or Name (bot): for the other side."
  submit: Analyse
  result: Analysis
  waiting: Nothing to analyse yet
  waiting_advice: Type a line, or start from an example.
  too_long: "The playground takes up to {lines} messages and {characters} characters. For more, use palabre analyze."
  examples: {pronoun: A pronoun, answer: A short answer, lookalikes: "Same word, other meanings"}
sign_in:
  title: Sign in
  intro: Enter a token from whoever runs this server. Signing in again with another token adds its right.
  token: Token
  failed: This token is not valid.
errors:
  home: Back to the search
  retry: Try again
  titles:
    "400": This request cannot be answered
    "401": Sign in first
    "403": You may not do this
    "404": There is no such page
    "413": This is too large
    "429": Too many requests
    "500": Something went wrong
    "503": The store cannot be reached
  advice:
    "400": The link may be incomplete or out of date.
    "401": Your session may have ended.
    "403": Reload the page, or sign in with a token that has the right.
    "404": The address may be mistyped or incomplete.
    "413": Try again with less text.
    "429": Wait a few seconds, then try again.
    "500": This is a bug in Palabre. The server’s log says where.
    "503": Try again in a moment. If it lasts, ask whoever runs Palabre to run palabre doctor.
