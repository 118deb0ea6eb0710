"""The processor's instructions that count the bits of one word."""

from typing import Any

from llvmlite import ir
from numba import types

from eag.compiling.jit import intrinsic

_ZERO_IS_UNDEFINED = ir.IntType(1)(0)  # This is false: a word of zeros gives 64.


@intrinsic()
def count_bits(_typing: Any, _word: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.ctpop(args[0])

    return types.int64(types.uint64), generate


@intrinsic()
def lowest_bit(_typing: Any, _word: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], _ZERO_IS_UNDEFINED)

    return types.int64(types.uint64), generate


@intrinsic()
def leading_zeros(_typing: Any, _word: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.ctlz(args[0], _ZERO_IS_UNDEFINED)

    return types.int64(types.uint64), generate
