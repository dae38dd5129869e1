"""Wording that the messages of several layers share."""


def counted(number: int, noun: str) -> str:
    """`1 alert`, `1,200 alerts`."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def either(choices: list[str]) -> str:
    """`a, b or c`, for two choices or more."""
    return f"{', '.join(choices[:-1])} or {choices[-1]}"
