# Built by `python -m palabre_training.confidence fit`. Fit again after a change of the tagger.
# Learned on the dev splits of UD French Sequoia (LGPL-LR), ParisStories and Rhapsodie (CC BY-SA 4.0).
bias: 1.9
predicate: -0.96
arguments: -2.03
dependents: -0.31
governors: -0.46
sentence: -1.4
derivation: -0.65
pieces: -1.19
unknown_word: -1.14
corrected_word: -0.44
imperative: -0.86
supplied_argument: -1.61
