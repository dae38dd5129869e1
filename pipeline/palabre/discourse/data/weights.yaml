# Built by `python -m palabre_training.anaphora train` from prior.yaml: edit that instead.
# Learned on Democrat (Landragin and others, converted by Oberle; CC BY-SA 4.0) and POPCORN (Emvista; MIT).
bare noun: -1.11
bystander: -1.0
collective: -0.7
dative for organisation: 1.09
dative for person: 2.07
en for organisation: -1.0
en for person: -2.0
far: -0.63
feminine thing: 0.5
follows: -1.04
gender agrees: 0.78
gender differs: -3.5
inaccessible: -2.0
indefinite: -0.22
inert thing acts: -3.5
latter of subject: -1.5
latter rank: -2.5
light noun: -2.01
main clause: 0.28
main subject: -0.07
masculine thing: -5.0
mentions: 0.53
minor name: -2.0
minor owner: -2.0
minor thing far back: -2.0
name: 0.78
neuter for organisation: -1.0
none dative: -1.0
none en: -1.5
none latter: -3.5
none neuter: -0.5
none object: -2.5
none possessive: -1.0
none same_noun: -2.5
none subject: -2.0
none unspoken: -0.5
none y: -0.5
number unknown: -0.52
object for organisation: -0.22
object for person: 0.54
owned by participant: 0.6
parallel: 0.3
place: -0.87
plural for minor thing: -4.0
possessive for organisation: 0.65
possessive for person: 1.49
possessive in same sentence: 1.48
possessive of clause subject: 1.48
possessive of higher subject: 0.47
possessive rank: -0.91
previous sentence: 0.38
pronoun in same sentence: 0.58
pronoun of clause subject: 0.6
pronoun of higher subject: 0.07
pronoun rank: -0.43
same noun for person: -2.0
same verb: 0.73
sentence distance: -1.14
sole topic: 0.5
split: -2.0
stale: -5.0
subject again: 1.6
subject continues: 0.46
subject for organisation: -0.19
subject for person: 1.38
they again: 2.0
thing as outside owner: -3.0
thing at issue: 1.2
thing for a clause: -2.0
thing for the company: -4.0
time: -3.01
times pronoun: 0.06
times subject: 0.38
unresolved: -1.24
vague thing: -1.5
vague thing far back: -1.0
value: -1.51
verb fits: 1.0
verb needs animate: -4.0
verb needs inanimate: -4.0
verb prefers animate: -1.52
verb prefers inanimate: -0.87
was alone: 0.83
was apposition: -1.94
was attribute: -0.64
was complement: -0.53
was object: 0.47
was oblique: -0.43
was possessor: -0.11
was pronoun: 0.48
was subject: 0.44
y for organisation: 1.5
y for place: 2.0
y for time: -3.0
