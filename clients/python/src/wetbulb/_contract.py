"""The contract, from the two generated files beside this one.

Its messages are in a pool of their own, so they cannot clash with any that the user's program has compiled.
"""

from __future__ import annotations

import functools
import json
import keyword
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import resources
from typing import Any, TypeAlias

from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

Message: TypeAlias = Any
"""A protobuf message. Its class is made at run time, so a type checker cannot know its fields."""

_Proto = descriptor_pb2.FieldDescriptorProto


@dataclass(frozen=True)
class Call:
    """One RPC."""

    name: str  # as "canal/rate-weather"
    route: str
    request: str  # the full name of a message
    response: str
    item: str  # the field that its stream is iterated for, if it ends in a summary
    min_part_rows: int  # the fewest rows that are worth a call, if it is a batch of independent rows
    columns: Sequence[str]  # the paths of the request's fields that have a value for each row
    files: Sequence[str]  # the keywords that take files, or entries of a list
    keywords: Mapping[str, str]  # by the path of the field that each sets


@dataclass(frozen=True)
class Field:
    """One field of a message."""

    name: str
    attribute: str  # its name in Python
    message: str  # the full name of its type, if that is a message
    words: Mapping[str, str] | None  # by their numbers, if its type is an enum
    is_list: bool
    is_float: bool
    is_text: bool
    is_time: bool
    is_row_index: bool
    may_be_unset: bool


def _describe(message: str, field: Any) -> Field:
    full_name = f"{message}.{field.name}"
    type_name = field.type_name.lstrip(".")
    is_message = field.type == _Proto.TYPE_MESSAGE
    return Field(
        name=field.name,
        attribute=field.name + "_" if keyword.iskeyword(field.name) else field.name,
        message=type_name if is_message else "",
        words=_FACTS["words"].get(type_name),
        is_list=field.label == _Proto.LABEL_REPEATED,
        is_float=field.type == _Proto.TYPE_DOUBLE,
        is_text=field.type in (_Proto.TYPE_STRING, _Proto.TYPE_BYTES),
        is_time=full_name in _FACTS["times"],
        is_row_index=full_name in _FACTS["row_indexes"],
        may_be_unset=is_message or field.HasField("oneof_index"),
    )


def _load() -> tuple[Any, dict[str, dict[str, Field]]]:
    pool = descriptor_pool.DescriptorPool()
    fields = {}
    for file in descriptor_pb2.FileDescriptorSet.FromString(_read("_contract.binpb")).file:
        for message in file.message_type:
            name = f"{file.package}.{message.name}"
            fields[name] = {field.name: _describe(name, field) for field in message.field}
            for field in message.field:
                # On the wire a packed list of doubles is a string of bytes. Declared as one, it goes to and from
                # numpy in one copy, where protobuf would make a Python float of each number.
                if field.type == _Proto.TYPE_DOUBLE and field.label == _Proto.LABEL_REPEATED:
                    field.type = _Proto.TYPE_BYTES
        pool.AddSerializedFile(file.SerializeToString())
    return pool, fields


def _read(name: str) -> bytes:
    return resources.files("wetbulb").joinpath(name).read_bytes()


_FACTS = json.loads(_read("_contract.json"))
_POOL, FIELDS = _load()
CALLS = {name: Call(name, **facts) for name, facts in _FACTS["calls"].items()}


@functools.cache
def message_class(name: str) -> Any:
    """Give the class of the message with a full name."""
    descriptor = _POOL.FindMessageTypeByName(name)
    if hasattr(message_factory, "GetMessageClass"):  # from protobuf 4.22
        return message_factory.GetMessageClass(descriptor)
    return message_factory.MessageFactory(_POOL).GetPrototype(descriptor)


def fields_of(message: Message) -> Mapping[str, Field]:
    """Give a message's fields, by their names."""
    return FIELDS[message.DESCRIPTOR.full_name]


def answers_rows(message: str) -> bool:
    """Tell whether a message, or any within it, says which of the request's rows it answers."""
    fields = FIELDS[message].values()
    return any(field.is_row_index or (field.message and answers_rows(field.message)) for field in fields)
