"""`palabre follow`: read the public streams of Mastodon and Bluesky."""

import logging
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from palabre_workers.cli.options import with_settings
from palabre_workers.cli.serve import LIVE, Agents
from palabre_workers.errors import PalabreError
from palabre_workers.settings import Settings

if TYPE_CHECKING:
    from palabre_workers.sources.live.following import Feed
    from palabre_workers.sources.live.inbox import Inbox

logger = logging.getLogger(__name__)

follow = typer.Typer(help="Follow posts on Mastodon or Bluesky, until SIGTERM.", no_args_is_help=True)

Names = list[str] | None
Hashtags = Annotated[Names, typer.Option("--hashtag", metavar="TAG", help="Keep posts with this hashtag.")]
Mentions = Annotated[Names, typer.Option("--mention", metavar="ACCOUNT", help="Keep posts addressed to this account.")]
Accounts = Annotated[Names, typer.Option("--account", metavar="ACCOUNT", help="Keep posts by this account.")]
Words = Annotated[Names, typer.Option("--word", metavar="WORDS", help="Keep posts with this word or phrase.")]
Languages = Annotated[Names, typer.Option("--language", metavar="CODE", help="Leave out other stated languages.")]
Silence = Annotated[float, typer.Option(metavar="SECONDS", min=1, help="Connect again after this long a silence.")]


@follow.command()
@with_settings(*LIVE)
def mastodon(
    settings: Settings,
    server: Annotated[
        str, typer.Option(envvar="PALABRE_MASTODON_SERVER", metavar="HOST", help="Your account's server.")
    ],
    token: Annotated[
        str, typer.Option(envvar="PALABRE_MASTODON_TOKEN", metavar="SECRET", help="Its access token, which may read.")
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
    from palabre_workers.sources.live.filters import Filters
    from palabre_workers.sources.live.mastodon import MastodonFeed
    from palabre_workers.sources.live.mastodon_server import MastodonServer
    from palabre_workers.sources.live.staff import Staff

    token = token.strip()
    if not (token and token.isascii() and token.isprintable()):
        raise PalabreError("--token (PALABRE_MASTODON_TOKEN) takes the access token of an application.")
    filters = Filters(hashtags or (), mentions or (), accounts or (), words or (), languages or ())
    api = MastodonServer(server, token)
    _follow(settings, lambda inbox: MastodonFeed(api, filters, Staff(agents or ()), inbox), silence)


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
    from palabre_workers.sources.live.bluesky import BlueskyFeed, resolved
    from palabre_workers.sources.live.filters import Filters
    from palabre_workers.sources.live.staff import Staff

    def dids(names: Names) -> list[str]:
        return [resolved(name, resolver) for name in names or ()]

    filters = Filters(hashtags or (), dids(mentions), dids(accounts), words or (), languages or ())
    _follow(settings, lambda inbox: BlueskyFeed(server, filters, Staff(dids(agents)), inbox), silence)


def _follow(settings: Settings, feed_of: Callable[["Inbox"], "Feed"], silence: float) -> None:
    # Until the follower takes over this signal, there is nothing to finish.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))

    from palabre_workers.analyser import load_analyser
    from palabre_workers.background import in_background
    from palabre_workers.monitoring import monitored
    from palabre_workers.reloading import Reloading
    from palabre_workers.sources.live.following import Follower
    from palabre_workers.sources.live.forgetting import forgetting_chores
    from palabre_workers.sources.live.inbox import Inbox
    from palabre_workers.sources.live.intake import open_intake
    from palabre_workers.sources.live.stopping import stopping_on_signals

    stopping = threading.Event()
    with closing(Inbox(settings.data_path)) as inbox:
        feed = feed_of(inbox)
        reloading = None if settings.kafka or settings.elasticsearch else Reloading(settings, load_analyser)
        chores = forgetting_chores(inbox, settings.retention_days) + (reloading.chores if reloading else [])
        with closing(open_intake(settings, reloading)) as intake, monitored(settings, intake.backlog):
            follower = Follower(feed, intake, stopping, silence)
            with stopping_on_signals(stopping), in_background(chores), intake.running():
                follower.run()
            logger.info("Stopped. Messages accepted: %d.", follower.accepted)
