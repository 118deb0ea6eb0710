"""256 bits as one value in compiled code. LLVM leaves loops over so few words scalar by itself.

A block takes &, |, ^, ~, and +, << and >> on each of its four words. Places in an array are
counted in words from its start, whatever its shape.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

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


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, args[0]).data
    first = builder.gep(builder.bitcast(data, ir.IntType(64).as_pointer()), [args[1]])
    return builder.bitcast(first, _WORDS.as_pointer())


@intrinsic
def load(_typing: Any, array: Any, _word: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args), align=4, typ=_WORDS)

    return _BLOCK(array, types.int64), generate


@intrinsic
def store(_typing: Any, array: Any, _word: Any, _block: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, signature, args), align=4)

    return types.void(array, types.int64, _BLOCK), generate


@intrinsic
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
