# Built by `python -m palabre_training.confidence fit`. Fit again after a change of the tagger.
# Learned on the dev splits of UD French Sequoia (LGPL-LR), ParisStories and Rhapsodie (CC BY-SA 4.0).
bias: 1.96
predicate: -0.96
arguments: -1.9
dependents: -0.27
governors: -0.43
sentence: -1.79
derivation: -0.73
fragments: -1.27
unknown_word: -1.21
corrected_word: -0.41
imperative: -0.68
supplied_argument: -2.09
