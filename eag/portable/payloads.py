"""What the browser's engine is sent. ui/engine/payloads.d.ts declares the same, as a test holds.

Bytes are deflated and then written in base 64. An address is a place in the engine's memory.
"""

from typing import Literal, TypedDict

ValueName = Literal["lambda", "beta", "alpha", "delta"]


class RacerKit(TypedDict):
    algorithm: str
    uses: list[ValueName]
    budget: int
    population: int
    cliqueRoom: int  # the vertices that a row of the population has room for
    state: str  # the bytes of a run that has not begun
    addresses: dict[str, int]  # of the state's arrays and scalars, by their names in Python


class EngineKit(TypedDict):
    vertexCount: int
    rowBytes: int
    matrix: str
    matrixAddress: int
    stateAddress: int
    modules: dict[str, str]  # the WebAssembly, by algorithm
    racers: dict[str, RacerKit]
