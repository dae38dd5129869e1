"""`palabre follow`: read the public streams of Mastodon and Bluesky."""

import logging
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import LIVE, Agents, with_settings
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.runtime.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.sources.live.following import Feed
    from palabre_workers.sources.live.inbox import Inbox

logger = logging.getLogger(__name__)

follow = typer.Typer(help="Follow posts on Mastodon or Bluesky, until SIGTERM.", no_args_is_help=True)

_filter = partial(typer.Option, rich_help_panel="Filters")

Names = list[str] | None
Hashtags = Annotated[Names, _filter("--hashtag", metavar="TAG", help="Keep posts with this hashtag.")]
Mentions = Annotated[Names, _filter("--mention", metavar="ACCOUNT", help="Keep posts addressed to this account.")]
Accounts = Annotated[Names, _filter("--account", metavar="ACCOUNT", help="Keep posts by this account.")]
Words = Annotated[Names, _filter("--word", metavar="WORDS", help="Keep posts with this word or phrase.")]
Languages = Annotated[Names, _filter("--language", metavar="CODE", help="Leave out other stated languages.")]
Silence = Annotated[float, typer.Option(metavar="SECONDS", min=1, help="Connect again after this long a silence.")]


@follow.command()
@with_settings(*LIVE)
def mastodon(
    settings: Settings,
    server: Annotated[
        str, typer.Option(envvar="PALABRE_MASTODON_SERVER", metavar="HOST", help="Your account's server.")
    ],
    token: Annotated[
        str,
        typer.Option(
            envvar="PALABRE_MASTODON_TOKEN",
            metavar="SECRET",
            help="Its token, with read:statuses and read:notifications.",
        ),
    ],
    hashtags: Hashtags = None,
    mentions: Mentions = None,
    accounts: Accounts = None,
    words: Words = None,
    languages: Languages = None,
    agents: Agents = None,
    silence: Silence = 300,
) -> None:
    """Follow a Mastodon server. A post is kept if any filter matches it, or if it answers one that was kept.

    Example: palabre follow mastodon --server social.example --mention sav --hashtag panne --agent sav
    """
    from palabre_workers.sources.live.agents import AgentNames
    from palabre_workers.sources.live.filters import Filters
    from palabre_workers.sources.platforms.mastodon.feed import MastodonFeed
    from palabre_workers.sources.platforms.mastodon.server import MastodonServer

    token = token.strip()
    if not (token and token.isascii() and token.isprintable()):
        raise PalabreError("--token (PALABRE_MASTODON_TOKEN) takes the access token of an application.")
    filters = Filters(hashtags or (), mentions or (), accounts or (), words or (), languages or ())
    api = MastodonServer(server, token)
    _follow(settings, lambda inbox: MastodonFeed(api, filters, AgentNames(agents or ()), inbox), silence)


@follow.command()
@with_settings(*LIVE)
def bluesky(
    settings: Settings,
    server: Annotated[str, typer.Option(envvar="PALABRE_BLUESKY_SERVER", metavar="HOST", help="A Jetstream server.")],
    hashtags: Hashtags = None,
    mentions: Mentions = None,
    accounts: Accounts = None,
    words: Words = None,
    languages: Languages = None,
    agents: Agents = None,
    resolver: Annotated[
        str | None, typer.Option(envvar="PALABRE_BLUESKY_RESOLVER", metavar="URL", help="Turns handles into DIDs.")
    ] = None,
    silence: Silence = 60,
) -> None:
    """Follow Bluesky. A post is kept if any filter matches it, or if it answers one that was kept.

    Example: palabre follow bluesky --server jetstream2.us-east.bsky.network --word "ma banque" --language fr
    """
    from palabre_workers.sources.live.agents import AgentNames
    from palabre_workers.sources.live.filters import Filters
    from palabre_workers.sources.platforms.bluesky import BlueskyFeed, resolve_did

    def dids(names: Names) -> list[str]:
        return [resolve_did(name, resolver) for name in names or ()]

    filters = Filters(hashtags or (), dids(mentions), dids(accounts), words or (), languages or ())
    _follow(settings, lambda inbox: BlueskyFeed(server, filters, AgentNames(dids(agents)), inbox), silence)


def _follow(settings: Settings, feed_of: Callable[["Inbox"], "Feed"], silence: float) -> None:
    # Exit at once on SIGTERM until the follower installs its own handler: no work is in progress yet.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))

    from palabre_workers.deployment import open_intake
    from palabre_workers.monitoring import monitored
    from palabre_workers.runtime.background import in_background
    from palabre_workers.runtime.stopping import stopping_on_signals
    from palabre_workers.sources.live.following import Follower
    from palabre_workers.sources.live.inbox import Inbox
    from palabre_workers.sources.live.inbox_erasure import inbox_retention_tasks

    stopping = threading.Event()
    with closing(Inbox(settings.data_path)) as inbox:
        feed = feed_of(inbox)
        tasks = inbox_retention_tasks(inbox, settings.retention_days)
        with closing(open_intake(settings)) as intake, monitored(settings, intake.backlog):
            follower = Follower(feed, intake, stopping, silence)
            with stopping_on_signals(stopping), in_background(tasks), intake.running():
                follower.run()
            logger.info("Stopped. Messages accepted: %d.", follower.accepted)
