"""The routes that platforms call."""

import logging
from typing import Annotated

from fastapi import APIRouter, Path, Query, Request
from fastapi.responses import PlainTextResponse, Response
from pydantic import BaseModel

from palabre_workers.sources.live.webhook import SignatureError, Subscription, WebhookCall, read_call
from palabre_workers.sources.platforms.webhooks import WEBHOOKS
from palabre_workers.web.access import same_secret
from palabre_workers.web.errors import ApiError
from palabre_workers.web.gate import WEBHOOK_PATH
from palabre_workers.web.limits import read_body
from palabre_workers.web.services import InjectedServices, Services

logger = logging.getLogger(__name__)

router = APIRouter(tags=["Webhooks"])

Platform = Annotated[str, Path(json_schema_extra={"enum": [*WEBHOOKS]})]
_NO_TOKEN: dict[str, list[object]] = {"security": []}


class Received(BaseModel):
    """What a call held. Both are 0 for a receipt, a reaction or a link preview."""

    accepted: int
    dead_letters: int


@router.get(WEBHOOK_PATH + "{platform}", response_class=PlainTextResponse, openapi_extra=_NO_TOKEN)
async def confirm_subscription(
    platform: Platform,
    request: Request,
    services: InjectedServices,
    mode: Annotated[str, Query(alias="hub.mode")] = "",
    verify_token: Annotated[str, Query(alias="hub.verify_token")] = "",
    challenge: Annotated[str, Query(alias="hub.challenge")] = "",
) -> str:
    """The handshake of WhatsApp and Messenger: the challenge is sent back if the verify token is right."""
    expected = _subscription(services, platform).verify_token
    if expected is None:
        raise ApiError(405, "method_not_allowed", "This webhook has no GET handshake.", headers={"Allow": "POST"})
    if mode != "subscribe" or not same_secret(verify_token, expected):
        services.limits.count_refusal(request)
        raise ApiError(403, "forbidden", "hub.mode must be subscribe, and hub.verify_token the token that was set.")
    return challenge


@router.post(WEBHOOK_PATH + "{platform}", response_model=Received, openapi_extra=_NO_TOKEN)
async def receive_event(platform: Platform, request: Request, services: InjectedServices) -> Received | Response:
    """Take a platform's signed call. The answer comes once its messages are durable."""
    subscription = _subscription(services, platform)
    try:
        body = await _verified_body(request, subscription, services)
    except SignatureError as error:
        services.limits.count_refusal(request)
        logger.warning("A call of the %s webhook is refused. %s", platform, error)
        raise ApiError(401, "bad_signature", str(error)) from None
    services.limits.authenticated.count_request(platform)

    def keep() -> WebhookCall:
        call = read_call(subscription.webhook, body, services.agents)
        if call.arrivals or call.failures:
            services.intake.accept([*call.arrivals, *call.failures])
        for failure in call.failures:
            logger.warning("A call of the %s is kept as a dead letter: %s.", failure.origin, failure.cause)
        return call

    call = await services.in_intake_thread(keep)
    if call.challenge is not None:
        return PlainTextResponse(call.challenge.encode(errors="replace"))
    return Received(accepted=len(call.arrivals), dead_letters=len(call.failures))


def _subscription(services: Services, platform: str) -> Subscription:
    if platform not in WEBHOOKS:
        raise ApiError(404, "not_found", f"The webhooks are {', '.join(WEBHOOKS)}.")
    if platform not in services.webhooks:
        raise ApiError(404, "webhook_off", f"This webhook is off until PALABRE_{platform.upper()}_SECRET is set.")
    return services.webhooks[platform]


async def _verified_body(request: Request, subscription: Subscription, services: Services) -> bytes:
    webhook = subscription.webhook
    header = webhook.signature_header.title()
    if not (signature := request.headers.get(header)):
        raise SignatureError(f"The header {header} is missing.")
    if request.headers.get("content-encoding", "identity").lower() != "identity":
        raise ApiError(415, "unsupported_encoding", "A webhook's body must not be compressed.")
    body = await read_body(request, when_large=services.limits.large_unverified_body())
    if not same_secret(signature, webhook.expected_signature(subscription.secret, request.headers, body)):
        raise SignatureError(
            f"The header {header} does not match. Check the secret, and that no proxy alters the body."
        )
    return body
