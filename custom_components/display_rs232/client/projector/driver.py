"""What projectors need beyond their tables."""

from dataclasses import replace
import re

from typing_extensions import override

from ..driver import Driver, match_model
from ..errors import InvalidCommandError
from ..kinds import Choice, CommandSet, Level
from ..learned import Learned
from ..protocol import Reply, Request
from ..settings import Setting
from .codec import ProjectorCodec, request
from .models import MODELS
from .procedures import BAUD_RATES
from .tables import COMMAND_SETS, P_SERIES, PROJECTOR

# Inferred: the P series' guide names no models.
_P_SERIES_MODEL = re.compile(r"P[XWU]\d{3}")
_RAW = re.compile(r"\*?\s*([a-z0-9]{1,24})\s*(?:(=)\s*([a-z0-9.:+?_/-]{1,40}))?\s*#?")


class ProjectorDriver(Driver):
    """A BenQ projector."""

    family = "projector"
    manufacturer = "BenQ"
    noun = "projector"
    codec = ProjectorCodec
    command_sets = COMMAND_SETS
    baud_rates = BAUD_RATES
    tcp_port = 8000
    # The source may be blocked for as long as there is no signal.
    ready_probes = (Setting.SOURCE, Setting.BLANK)
    cool_down_limit = 150

    @classmethod
    @override
    def _recognize(cls, model: str, learned: Learned) -> CommandSet:
        return P_SERIES if _P_SERIES_MODEL.match(model) else PROJECTOR

    @classmethod
    @override
    def _fit(cls, command_set: CommandSet, model: str, learned: Learned) -> CommandSet:
        if (known := MODELS.get(match_model(model, MODELS) or "")) is None:
            return command_set
        rows = dict(command_set.rows)
        for setting, tokens in known.options.items():
            if isinstance(row := rows.get(setting), Choice):
                rows[setting] = replace(row, offered=tuple(tokens.split()))
        if known.volume_maximum and isinstance(row := rows.get(Setting.VOLUME), Level):
            rows[Setting.VOLUME] = replace(row, maximum=known.volume_maximum)
        return replace(command_set, rows=rows, quiet_times=known.quiet_times)

    @override
    def raw_request(self, text: str) -> Request:
        if not (match := _RAW.fullmatch(text.lower().replace("<cr>", "").strip())):
            raise InvalidCommandError(command=repr(text), example="vol=? or sour=hdmi")
        return request("".join(match.groups("")))

    @override
    def raw_reply(self, reply: Reply) -> str:
        key, value = reply.topic.decode("ascii").upper(), reply.payload.decode("ascii")
        return f"{key}={value}" if value else key

    @override
    def is_destructive(self, request: Request) -> bool:
        changes_speed = request.topic == b"baud" and not request.reading
        return changes_speed or super().is_destructive(request)
