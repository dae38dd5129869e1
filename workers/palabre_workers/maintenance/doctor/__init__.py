"""The checks of `palabre doctor`. None of them changes anything."""
