# Built by `python -m palabre_training.anaphora train` from prior.yaml: edit that instead.
# Learned on Democrat (Landragin and others, converted by Oberle; CC BY-SA 4.0) and POPCORN (Emvista; MIT).
bare noun: -1.02
bystander: -1.0
collective: -0.7
dative for organisation: 0.62
dative for person: 2.02
en for organisation: -1.0
en for person: -2.0
far: -0.51
follows: -1.17
gender agrees: 1.03
gender differs: -3.5
inaccessible: -2.0
indefinite: -0.22
inert thing acts: -3.5
latter of subject: -1.5
latter rank: -1.5
light noun: -2.05
main clause: 0.29
main subject: 0.19
mentions: 0.48
minor thing far back: -2.0
name: 0.74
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
number unknown: -0.59
object for organisation: -0.7
object for person: 0.9
owned by participant: 0.6
parallel: 0.32
place: -1.04
plural for minor thing: -2.0
possessive for organisation: 0.36
possessive for person: 1.43
possessive in same sentence: 1.48
possessive of clause subject: 1.51
possessive of higher subject: 0.43
possessive rank: -1.01
previous sentence: 0.31
pronoun in same sentence: 0.45
pronoun of clause subject: 0.53
pronoun of higher subject: -0.49
pronoun rank: -0.68
same noun for person: -2.0
same verb: 0.21
sentence distance: -0.95
split: -2.0
subject again: 1.0
subject continues: 1.04
subject for organisation: -0.13
subject for person: 1.65
they again: 2.0
thing as outside owner: -3.0
thing at issue: 1.2
thing for a clause: -1.0
thing for the company: -4.0
time: -3.04
times pronoun: -0.08
times subject: 0.65
unresolved: -0.14
vague thing: -1.5
vague thing far back: -1.0
value: -1.53
verb fits: 1.0
verb needs animate: -4.0
verb needs inanimate: -4.0
verb prefers animate: -1.46
verb prefers inanimate: -0.75
was alone: 1.1
was apposition: -1.79
was attribute: -0.59
was complement: -0.29
was object: 0.36
was oblique: -0.47
was possessor: -0.32
was pronoun: 0.42
was subject: 0.1
y for organisation: 1.5
y for place: 2.0
y for time: -3.0
