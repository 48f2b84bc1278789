"""Models of evaporative cooling by sprays: moist air, spray jets, mist, spray canals and cooling towers.

    import wetbulb

    with wetbulb.local() as client:  # or wetbulb.connect("127.0.0.1:50051")
        answer = client.psychro.state(dry_bulb="95 F", relative_humidity="30 %")
        print(answer.state.wet_bulb_c)

Every command of the command line is a method, with the same names. help(client.canal.rate) lists a call's inputs.
"""

from . import answers, calls, inputs
from ._client import Client, connect, local
from ._errors import (
    AuthenticationError,
    CancelledError,
    DeadlineError,
    Fault,
    InvalidInputError,
    LimitError,
    LocalServerError,
    UnavailableError,
    UnreachableTargetError,
    UnsupportedError,
    WetbulbError,
)
from ._records import Record, Table
from ._stream import Stream
from ._warnings import WetbulbWarning

__all__ = [
    "AuthenticationError",
    "CancelledError",
    "Client",
    "DeadlineError",
    "Fault",
    "InvalidInputError",
    "LimitError",
    "LocalServerError",
    "Record",
    "Stream",
    "Table",
    "UnavailableError",
    "UnreachableTargetError",
    "UnsupportedError",
    "WetbulbError",
    "WetbulbWarning",
    "answers",
    "calls",
    "connect",
    "inputs",
    "local",
]
