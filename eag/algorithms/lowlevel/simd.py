"""256 bits as one value in compiled code. LLVM leaves loops over so few words scalar by itself.

A block takes &, |, ^, ~, and +, << and >> on each of its four words. Places in an array are
counted in words from its start, whatever its shape.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import lower_builtin, models, register_model, type_callable

from eag.compiling.jit import array_start, inline, intrinsic
from eag.graph import BLOCK_WORDS

HALF_WORDS = 2 * BLOCK_WORDS
_WORDS = ir.VectorType(ir.IntType(64), BLOCK_WORDS)
_HALVES = ir.VectorType(ir.IntType(32), HALF_WORDS)


class _BlockType(types.Type):
    def __init__(self) -> None:
        super().__init__("Block")


@register_model(_BlockType)
class _BlockModel(models.PrimitiveModel):
    def __init__(self, manager: Any, block_type: Any) -> None:
        super().__init__(manager, block_type, _WORDS)


_BLOCK = _BlockType()


@intrinsic()
def _load_at(_typing: Any, _address: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.load(builder.inttoptr(args[0], _WORDS.as_pointer()), align=4, typ=_WORDS)

    return _BLOCK(types.int64), generate


@intrinsic()
def _store_at(_typing: Any, _address: Any, _block: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> None:
        builder.store(args[1], builder.inttoptr(args[0], _WORDS.as_pointer()), align=4)

    return types.void(types.int64, _BLOCK), generate


# These two need nothing private, but a bare address hides from LLVM which array is meant.
@inline
def _load_by_address(array: Any, word: int) -> Any:
    return _load_at(np.int64(array.ctypes.data) + 8 * np.int64(word))


@inline
def _store_by_address(array: Any, word: int, block: Any) -> None:
    _store_at(np.int64(array.ctypes.data) + 8 * np.int64(word), block)


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    data = array_start(context, builder, signature.args[0], args[0])
    first = builder.gep(builder.bitcast(data, ir.IntType(64).as_pointer()), [args[1]])
    return builder.bitcast(first, _WORDS.as_pointer())


@intrinsic(public_form=_load_by_address)
def load(_typing: Any, array: Any, _word: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args), align=4, typ=_WORDS)

    return _BLOCK(array, types.int64), generate


@intrinsic(public_form=_store_by_address)
def store(_typing: Any, array: Any, _word: Any, _block: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, signature, args), align=4)

    return types.void(array, types.int64, _BLOCK), generate


@intrinsic()
def halves_below(_typing: Any, _left: Any, _right: Any) -> Any:
    """Eight bits: bit i says whether the left's i-th 32 bits, over 4, are below the right's."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        left, right = (builder.bitcast(block, _HALVES) for block in args)
        below = builder.icmp_signed("<", builder.lshr(left, _HALVES([2] * HALF_WORDS)), right)
        return builder.zext(builder.bitcast(below, ir.IntType(HALF_WORDS)), ir.IntType(64))

    return types.uint64(_BLOCK, _BLOCK), generate


def _spread(builder: Any, word: Any) -> Any:
    block = _WORDS(None)
    for lane in range(BLOCK_WORDS):
        block = builder.insert_element(block, word, ir.IntType(32)(lane))
    return block


def _define(symbol: Callable[..., Any], instruction: str, right_type: type) -> None:
    @type_callable(symbol)
    def _typing(_context: Any) -> Any:
        return lambda left, right: _BLOCK if left == _BLOCK else None

    @lower_builtin(symbol, _BlockType, right_type)
    def _lowering(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        right = args[1] if right_type is _BlockType else _spread(builder, args[1])
        return getattr(builder, instruction)(args[0], right)


for _name, _instruction in (("and", "and_"), ("or", "or_"), ("xor", "xor"), ("add", "add")):
    for _prefix in ("", "i"):
        _define(getattr(operator, f"__{_prefix}{_name}__"), _instruction, _BlockType)
_define(operator.lshift, "shl", types.Integer)
_define(operator.rshift, "lshr", types.Integer)
type_callable(operator.invert)(lambda _context: lambda value: _BLOCK if value == _BLOCK else None)
lower_builtin(operator.invert, _BlockType)(lambda _c, builder, _s, args: builder.not_(args[0]))
