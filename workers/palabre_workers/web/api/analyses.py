"""Analyse a few messages, and store nothing."""

from contextlib import closing
from typing import Annotated

from fastapi import APIRouter, Depends
from pydantic import Field

from palabre_schemas import Analysis, Message
from palabre_schemas.record import Record
from palabre_workers.analysis.batch import analyse_batch
from palabre_workers.analysis.records import Arrival, Entry, Failure
from palabre_workers.sources.message_ids import MessageIdGenerator
from palabre_workers.web.access import reading
from palabre_workers.web.errors import ApiError
from palabre_workers.web.services import InjectedServices

_MOST_MESSAGES = 100
_MOST_CHARACTERS = 20_000

router = APIRouter(tags=["analysis"], dependencies=[Depends(reading)])


class Messages(Record):
    """Messages of one or several conversations, each in order."""

    messages: Annotated[list[Message], Field(max_length=_MOST_MESSAGES)]


class Analyses(Record):
    """One for each message, in the same order."""

    analyses: list[Analysis]


@router.post("/analyze", operation_id="analyze", response_model_exclude_none=True)
def analyze(services: InjectedServices, given: Messages) -> Analyses:
    """Analyse up to 100 messages and 20,000 characters as `palabre analyze` does. Each conversation starts afresh."""
    if sum(len(message.text) for message in given.messages) > _MOST_CHARACTERS:
        raise ApiError(413, "too_large", f"The texts have at most {_MOST_CHARACTERS:,} characters in all.")
    with closing(MessageIdGenerator()) as id_generator:
        arrivals = [Arrival(id_generator.with_id(message), "request") for message in given.messages]
    outcomes = analyse_batch(services.analyser, arrivals, {}, None).outcomes
    return Analyses(analyses=list(map(_analysis, arrivals, outcomes)))


def _analysis(arrival: Arrival, outcome: Entry | Failure | None) -> Analysis:
    if isinstance(outcome, Entry):
        return outcome.analysis
    return Analysis.of(arrival.message, status="rejected", reason=outcome.cause if outcome else None)
