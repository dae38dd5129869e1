"""What a destination provides: a function that sends one alert, or raises `DeliveryError`."""

from collections.abc import Callable

from palabre_schemas import Alert

Send = Callable[[Alert], None]


class DeliveryError(Exception):
    """A destination did not accept an alert. The message is logged, so it must quote no URL and no customer's text."""
