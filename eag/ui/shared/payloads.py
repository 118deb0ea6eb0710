"""What this folder's scripts are sent. payloads.d.ts declares the same, as a test holds."""

from typing import Literal, TypedDict

from eag.teaching.payloads import Lineage, Mutation

# What the bars stand for: p, a vertex's share of the population, or nothing.
Bars = Literal["model", "shares", "none"]


class MatrixRows(TypedDict):
    first: int  # the vertex of the first row
    rowBytes: int
    packed: str  # a bit for each vertex in each row, lowest bit first


class Arrival(TypedDict):
    id: str  # of the experiment
    complete: bool


class Mutations(TypedDict):
    lineage: Lineage
    mutations: list[Mutation]
