"""What the linear notation's writer and its parser share."""

import re

WORD = re.compile(r"\w[\w'’-]*")
"""A symbol that needs no quotes."""


class NotationError(ValueError):
    """Text that is not in the linear notation. The message points at the place with a caret."""
