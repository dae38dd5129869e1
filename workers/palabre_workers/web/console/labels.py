"""Display names of stored values. A value that has none, such as a user's own intent, is shown as it is."""

from palabre.translatable import N_

ROLES = {"customer": N_("Customer"), "agent": N_("Agent"), "bot": N_("Bot")}
SPEAKERS = {"customer": N_("the customer"), "agent": N_("the agent"), "bot": N_("the bot")}
"""What a speaker with no name is called in a sentence."""
SEVERITIES = {"low": N_("Low"), "medium": N_("Medium"), "high": N_("High"), "critical": N_("Critical")}
INTENTS = {
    "cancel": N_("Cancellation"),
    "refund": N_("Refund"),
    "fraud": N_("Fraud"),
    "lost_or_stolen": N_("Lost or stolen"),
    "outage": N_("Outage"),
    "not_received": N_("Not received"),
    "legal_threat": N_("Legal threat"),
    "human_agent": N_("Wants a person"),
    "purchase": N_("Purchase"),
}
RAISED_BY = {
    "clause": N_("It meets a condition of the rule"),
    "example": N_("It is like an example of the rule"),
    "reply": N_("It answers an earlier message"),
    "verifier": N_("The model recognised this intent in these words"),
}
ANSWERS = {"yes": N_("yes"), "no": N_("no")}
REVIEWS = {
    "open": N_("Back among the alerts to review"),
    "acknowledged": N_("Acknowledged"),
    "wrong": N_("Marked as wrong"),
}
STATUSES = {
    "no_text": N_("No words to analyse."),
    "other_language": N_("Not French, so it can be searched but has no facts."),
    "rejected": N_("Too long to be analysed."),
}
CONTEXTS = {
    "questioned": N_("question"),
    "conditional": N_("under a condition"),
    "reported": N_("reported"),
    "requested": N_("request"),
    "answer": N_("in answer to a question"),
}
FACETS = {
    "intent": N_("Intent"),
    "predicate": N_("What is said"),
    "object": N_("About"),
    "platform": N_("Platform"),
    "role": N_("Role"),
    "author": N_("Author"),
}
STEPS = {
    "minute": N_("per minute"),
    "hour": N_("per hour"),
    "day": N_("per day"),
    "week": N_("per week"),
    "month": N_("per month"),
    "year": N_("per year"),
}
COMBINATORS = {
    ">": N_("forward application"),
    "<": N_("backward application"),
    ">B": N_("forward composition"),
    "<Bx": N_("backward crossed composition"),
    "conj": N_("conjunction"),
    "Φ": N_("coordination"),
}
TYPE_CHANGES = {
    name.msgid: name
    for name in (
        N_("adverbial noun phrase"),
        N_("apposition"),
        N_("asyndeton"),
        N_("bare noun"),
        N_("clause as noun phrase"),
        N_("dislocation"),
        N_("dropped subject"),
        N_("fronting"),
        N_("infinitive as noun phrase"),
        N_("loose noun phrase"),
        N_("nominal predicate"),
        N_("noun adjunct"),
        N_("open relative clause"),
        N_("parataxis"),
        N_("participial clause"),
        N_("prepositional phrase"),
        N_("prepositional predicate"),
        N_("reduced relative"),
        N_("relative clause"),
        N_("remnant"),
        N_("shared preposition"),
        N_("subjectless predicate"),
        N_("type-raising"),
        N_("verbless noun phrase"),
        N_("verbless prepositional phrase"),
    )
}
"""The grammar's unary rules, which are named in English."""
