"""A script that turns a kernel into WebAssembly, with llvmlite alone.

It is told how many pointers lead the kernel's arguments, reads its name and then LLVM's text, and
writes the module. That exports `call(numbers, last)`, which returns 0 unless the kernel raised.
`numbers` is the address of all arguments but the last, as the 64-bit `passed_numbers` of each
array. The module imports its memory, a stack pointer if it needs one, and some mathematics.
"""

import re
import sys
from typing import Any

from llvmlite import binding

_TRIPLE = "wasm32-unknown-unknown"
_FEATURES = "+simd128,+bulk-memory,+nontrapping-fptoint,+sign-ext"
_EXPORT = "call"
# LLVM would convert a vector's numbers one by one. Adding 1.5·2^52 puts each into its low bits.
_TO_INT32 = """
define i32 @to_int32(double %number) alwaysinline {
%whole = call double @llvm.trunc.f64(double %number)
%shifted = fadd double %whole, 0x4338000000000000
%bits = bitcast double %shifted to i64
%low = trunc i64 %bits to i32
ret i32 %low
}
"""


def _target_machine() -> Any:
    binding.initialize_all_targets()
    binding.initialize_all_asmprinters()
    target = binding.Target.from_triple(_TRIPLE)
    return target.create_target_machine(
        features=_FEATURES, opt=3, reloc="static", codemodel="default"
    )


def _retargeted(text: str, machine: Any) -> str:
    text = re.sub(r"(?m)^target (triple|datalayout) = .*", "", text)
    text = re.sub(r"fptosi (double \S+) to i32", r"call i32 @to_int32(\1)", text)
    text = text.replace("@sqrt(", "@llvm.sqrt.f64(")  # WebAssembly has an instruction for it.
    target = f'target triple = "{_TRIPLE}"\ntarget datalayout = "{machine.target_data}"\n'
    return target + text + _TO_INT32


def _entry(kernel: Any, leading_pointers: int) -> str:
    """Return the text of the exported function, which reads the arguments and calls the kernel."""
    *kinds, last_kind = [str(argument.type) for argument in kernel.arguments][leading_pointers:]
    lines, passed = [], []
    for place in range(leading_pointers):
        lines.append(f"%room{place} = alloca i64")
        passed.append(f"ptr %room{place}")
    for place, kind in enumerate(kinds):
        lines.append(f"%address{place} = getelementptr i64, ptr %numbers, i32 {place}")
        lines.append(f"%number{place} = load {kind}, ptr %address{place}")
        passed.append(f"{kind} %number{place}")
    lines.append(f'%status = call i32 @"{kernel.name}"({", ".join(passed)}, {last_kind} %last)')
    lines.append("ret i32 %status")
    head = f'define i32 @{_EXPORT}(ptr %numbers, {last_kind} %last) "wasm-export-name"="{_EXPORT}"'
    return "\n".join([f"{head} {{", *lines, "}"])


def _optimise(module: Any, machine: Any) -> None:
    for value in (*module.functions, *module.global_variables):
        if not value.is_declaration and value.name != _EXPORT:
            value.linkage = "internal"
    options = binding.create_pipeline_tuning_options(speed_level=2)
    passes = binding.create_pass_builder(machine, options)
    passes.getModulePassManager().run(module, passes)


def _converted(text: str, function_name: str, leading_pointers: int) -> bytes:
    machine = _target_machine()
    text = _retargeted(text, machine)
    kernel = binding.parse_assembly(text).get_function(function_name)
    module = binding.parse_assembly(text + _entry(kernel, leading_pointers))
    module.verify()
    _optimise(module, machine)
    return bytes(machine.emit_object(module))


if __name__ == "__main__":
    name, _, source = sys.stdin.buffer.read().decode().partition("\n")
    sys.stdout.buffer.write(_converted(source, name, int(sys.argv[1])))
