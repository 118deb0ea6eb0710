import os
from dataclasses import replace
from pathlib import Path

from eag.errors import InputError
from eag.graph import Graph
from eag.graphs.formats import dimacs, dimacs_binary
from eag.graphs.formats.source import Source


def read_file(path: str | os.PathLike[str]) -> Graph:
    try:
        return read_bytes(Path(path).read_bytes(), Path(path).name)
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None


def read_bytes(data: bytes, file_name: str) -> Graph:
    source = Source(data, file_name.rpartition(".")[2])
    for reader in (dimacs_binary, dimacs):
        if reader.recognises(source):
            name = file_name.removesuffix(".b").removesuffix(".clq")
            return replace(reader.read(source), name=name, origin="file")
    raise InputError("The file is not a DIMACS graph.")
