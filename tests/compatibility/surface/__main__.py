"""Print the public surface of the Palabre on the path, as JSON: its things, their members, and each member's traits.

It takes a process of its own, as the command's entry point sets up logging and the garbage collector.
"""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from compatibility.product import Palabre
from compatibility.surface import commands, library, server

with TemporaryDirectory() as folder:
    palabre = Palabre(Path(folder))
    print(json.dumps(commands.describe(palabre) | server.describe(palabre) | library.describe()))
