# The ranking weights as set for chat. Learning starts from them, and keeps those that no document bears on.
none subject: -2
none object: -2.5
none dative: -1
none possessive: -1
none unspoken: -0.5
none en: -1.5
none y: -0.5
none neuter: -0.5
none latter: -3.5
none same_noun: -2.5
collective: -0.7
gender differs: -3.5
gender agrees: 0.5
number unknown: -0.5
pronoun in same sentence: 0.5
possessive in same sentence: 1.5
previous sentence: 0.3
sentence distance: -1
pronoun rank: -0.7
possessive rank: -0.9
mentions: 0.5
times subject: 0.3
was subject: 0.9
was object: 0.7
was alone: 0.5
was oblique: -0.3
was complement: -1
was attribute: -0.7
main clause: 0.3
main subject: 0.3
parallel: 0.5
same verb: 1
was pronoun: 0.7
possessive of clause subject: 1.5
follows: -1
latter rank: -2.5
latter of subject: -1.5
inaccessible: -2
bare noun: -1.2
owned by participant: 0.6
value: -1.5
split: -2
unresolved: -1.5
subject for person: 0.5
dative for person: 2
dative for organisation: 1.2
possessive for person: 1.5
possessive for organisation: 0.7
en for person: -2
en for organisation: -1
neuter for organisation: -1
y for place: 2
y for organisation: 1.5
y for time: -3
time: -3
place: -0.7
light noun: -2
verb needs animate: -4
verb needs inanimate: -4
thing at issue: 1.2
bystander: -1
verb prefers animate: -1.5
verb prefers inanimate: -1
was apposition: -2
far: -0.7
pronoun of clause subject: 0.7
pronoun of higher subject: 0.5
possessive of higher subject: 0.5
vague thing: -1.5
vague thing far back: -1
inert thing acts: -3.5
verb fits: 1
same noun for person: -2
thing for the company: -4
subject again: 1.6
minor thing far back: -2
thing for a clause: -2
stale: -5
masculine thing: -5
feminine thing: 0.5
minor name: -2
sole topic: 0.5
minor owner: -2
they again: 2
thing as outside owner: -3
plural for minor thing: -4
