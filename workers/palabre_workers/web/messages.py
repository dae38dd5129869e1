"""POST /v1/messages: the route by which a program sends messages."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from pydantic import BaseModel

from palabre_schemas import Message
from palabre_workers.analysis.records import Arrival, Failure
from palabre_workers.sources.decoding import InvalidMessageError
from palabre_workers.sources.live.posted import MAX_MESSAGES, TooManyMessagesError, read_posted
from palabre_workers.web.access import writing
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices

router = APIRouter(tags=["Messages"])


class Accepted(BaseModel):
    """An item that is durable. `index` counts from 0."""

    index: int
    conversation_id: str
    message_id: str


class Rejected(BaseModel):
    """An item that is not a valid message, and is kept as a dead letter. The cause never quotes it."""

    index: int
    cause: str


class Receipt(BaseModel):
    """What became of each item."""

    accepted: list[Accepted]
    rejected: list[Rejected]


def _request_body() -> dict[str, Any]:
    one = Message.model_json_schema()
    content = {
        "application/json": {"schema": {"oneOf": [one, {"type": "array", "items": one, "maxItems": MAX_MESSAGES}]}},
        "application/x-ndjson": {"schema": {"type": "string", "description": "One message a line."}},
    }
    return {"requestBody": {"required": True, "content": content}}


@router.post(
    "/v1/messages",
    status_code=202,
    dependencies=[Depends(writing)],
    responses={207: {"model": Receipt, "description": "Some items were accepted, and some rejected."}},
    openapi_extra=_request_body(),
)
async def post_messages(
    request: Request,
    response: Response,
    services: InjectedServices,
    notify: Annotated[bool, Query(description="False for history, whose alerts notify nobody.")] = True,
    idempotency_key: Annotated[str | None, Header(description="Enters the ids of messages that have none.")] = None,
) -> Receipt:
    """Send one message, a list, or JSON Lines. The answer comes once they are durable, and a retry adds nothing."""
    body = await request.body()

    def keep() -> list[Arrival | Failure]:
        items = read_posted(body, services.agents, live=notify, key=idempotency_key)
        if items:
            services.intake.accept(items)
        return items

    try:
        items = await services.in_intake_thread(keep)
    except InvalidMessageError as error:
        raise ApiError(400, "invalid_body", f"Nothing was accepted: {error}.") from None
    except TooManyMessagesError:
        raise ApiError(413, "too_many_messages", f"Send at most {MAX_MESSAGES:,} messages in a request.") from None
    receipt = Receipt(accepted=[], rejected=[])
    for index, item in enumerate(items):
        if isinstance(item, Failure):
            receipt.rejected.append(Rejected(index=index, cause=item.cause))
        else:
            names = {"conversation_id": item.message.conversation_id, "message_id": item.message.message_id}
            receipt.accepted.append(Accepted(index=index, **names))
    if receipt.rejected and not receipt.accepted:
        message = f"Nothing was accepted: {receipt.rejected[0].cause}."
        raise ApiError(422, "invalid_messages", message, rejected=receipt.model_dump()["rejected"])
    response.status_code = 207 if receipt.rejected else 202
    return receipt
