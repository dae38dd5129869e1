from palabre.text.word_cache import word_cache


def calls_for(texts):
    calls = []
    upper = word_cache(lambda text: calls.append(text) or text.upper())
    assert list(map(upper, texts)) == [text.upper() for text in texts]
    return calls


def test_a_word_is_computed_once():
    assert calls_for(["carte", "box", "carte"]) == ["carte", "box"]


def test_a_phrase_or_a_long_text_is_never_kept():
    texts = ["ma carte", "ma\ncarte", "a" * 41] * 2
    assert calls_for(texts) == texts


def test_old_words_are_forgotten():
    assert calls_for(["carte", *map(str, range(20_000)), "carte"]).count("carte") == 2
