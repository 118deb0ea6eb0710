"""Turns a kernel into WebAssembly, with llvmlite alone.

The module exports `call(numbers, last)`, which returns 0 unless the kernel raised. `numbers` is the
address of all arguments but the last, as the 64-bit `passed_numbers` of each array. The module
imports its memory, of which it may use the first `RESERVED_BYTES`, and some mathematics.
"""

import re
from collections.abc import Callable, Sequence
from typing import Any

from llvmlite import binding

from eag.compiling.private_lowering import LEADING_POINTERS, Lowered, lowered
from eag.errors import InputError

RESERVED_BYTES = 1 << 16  # for constants from the bottom, and a stack from the top
_TRIPLE = "wasm32-unknown-unknown"
_FEATURES = "+simd128,+bulk-memory,+nontrapping-fptoint,+sign-ext"
_EXPORT = "call"


def _target_machine() -> Any:
    binding.initialize_all_targets()
    binding.initialize_all_asmprinters()
    target = binding.Target.from_triple(_TRIPLE)
    return target.create_target_machine(
        features=_FEATURES, opt=3, reloc="static", codemodel="default"
    )


def _entry(kernel: Any) -> str:
    """Return the text of the exported function, which reads the arguments and calls the kernel."""
    *kinds, last_kind = [str(argument.type) for argument in kernel.arguments][LEADING_POINTERS:]
    lines, passed = [], []
    for place in range(LEADING_POINTERS):
        lines.append(f"%room{place} = alloca i64")
        passed.append(f"ptr %room{place}")
    for place, kind in enumerate(kinds):
        lines.append(f"%address{place} = getelementptr i64, ptr %numbers, i32 {place}")
        lines.append(f"%number{place} = load {kind}, ptr %address{place}")
        passed.append(f"{kind} %number{place}")
    lines.append(f'%status = call i32 @"{kernel.name}"({", ".join(passed)}, {last_kind} %last)')
    lines.append("ret i32 %status")
    # Without "no-builtins", short loops would become calls of `memory.copy`, which start slowly.
    attributes = f'"wasm-export-name"="{_EXPORT}" "no-builtins"'
    head = f"define i32 @{_EXPORT}(ptr %numbers, {last_kind} %last) {attributes}"
    return "\n".join([f"{head} {{", *lines, "}"])


def _module(source: Lowered, machine: Any) -> Any:
    # numba's threads share LLVM's global context, under a lock that we do not hold.
    context = binding.create_context()
    text = re.sub(r"(?m)^target (triple|datalayout) = .*", "", source.text)
    text = text.replace("@sqrt(", "@llvm.sqrt.f64(")  # WebAssembly has an instruction for it.
    text = f'target triple = "{_TRIPLE}"\ntarget datalayout = "{machine.target_data}"\n{text}'
    kernel = binding.parse_assembly(text, context).get_function(source.function_name)
    module = binding.parse_assembly(f"{text}\n{_entry(kernel)}", context)
    for value in (*module.functions, *module.global_variables):
        if not value.is_declaration and value.name != _EXPORT:
            value.linkage = "internal"
    module.verify()
    return module


def _optimise(module: Any, machine: Any) -> None:
    options = binding.create_pipeline_tuning_options(speed_level=2)
    passes = binding.create_pass_builder(machine, options)
    passes.getModulePassManager().run(module, passes)


def converted(function: Callable[..., Any], arguments: Sequence[object]) -> bytes:
    """Return the module for arguments of these types: arrays, or tuples of them, and a number."""
    try:
        machine = _target_machine()
        module = _module(lowered(function, arguments), machine)
        _optimise(module, machine)
        return bytes(machine.emit_object(module))
    except Exception as error:
        raise InputError(
            "The installed numba and llvmlite cannot compile the algorithms for a browser."
        ) from error
