"""Distil the fast tagger: a large teacher labels raw text, and a small BiLSTM learns from it under noise."""
