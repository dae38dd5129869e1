# Built by `python -m palabre_training.anaphora train` from prior.yaml: edit that instead.
# Learned on Democrat (Landragin and others, converted by Oberle; CC BY-SA 4.0) and POPCORN (Emvista; MIT).
bare noun: -0.98
bystander: -1.0
collective: -0.7
dative for organisation: 0.59
dative for person: 2.03
en for organisation: -1.0
en for person: -2.0
far: -0.52
follows: -1.15
gender agrees: 0.91
gender differs: -3.5
inaccessible: -2.0
indefinite: -0.24
inert thing acts: -3.5
latter of subject: -1.5
latter rank: -1.5
light noun: -2.05
main clause: 0.31
main subject: 0.13
mentions: 0.59
minor thing far back: -2.0
name: 0.91
neuter for organisation: -1.0
none dative: -1.0
none en: -1.5
none latter: -3.5
none neuter: -0.5
none object: -2.5
none possessive: -1.0
none same_noun: -3.5
none subject: -2.0
none unspoken: -0.5
none y: -0.5
number unknown: -0.6
object for organisation: -0.54
object for person: 0.95
owned by participant: 0.6
parallel: 0.4
place: -1.01
plural for minor thing: -2.0
possessive for organisation: 0.35
possessive for person: 1.42
possessive in same sentence: 1.45
possessive of clause subject: 1.51
possessive of higher subject: 0.44
possessive rank: -1.02
previous sentence: 0.34
pronoun in same sentence: 0.53
pronoun of clause subject: 0.45
pronoun of higher subject: -0.47
pronoun rank: -0.65
same verb: 0.19
sentence distance: -0.97
split: -2.0
subject again: 1.0
subject continues: 1.11
subject for organisation: -0.22
subject for person: 1.62
they again: 2.0
thing as outside owner: -3.0
thing at issue: 1.2
thing for a clause: -1.0
thing for the company: -4.0
time: -3.04
times pronoun: -0.05
times subject: 0.78
unresolved: -0.31
vague thing: -1.5
vague thing far back: -1.0
value: -1.53
verb fits: 1.0
verb needs animate: -4.0
verb needs inanimate: -4.0
verb prefers animate: -1.49
verb prefers inanimate: -0.78
was alone: 0.71
was apposition: -1.84
was attribute: -0.56
was complement: -0.25
was object: 0.5
was oblique: -0.38
was possessor: -0.23
was pronoun: 0.22
was subject: 0.15
y for organisation: 1.5
y for place: 2.0
y for time: -3.0
