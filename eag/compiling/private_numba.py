"""Every use of what numba does not document. Each only saves time, so any of them may fail.

Names are looked up when they are needed, and `jit.py` goes the public way if that raises.
"""

import pickle
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np

from eag.compiling import cache_files, kernel_cache
from eag.compiling.fingerprints import UncacheableError
from eag.compiling.module_texts import digest

# Without numba's runtime nothing is reference counted, and compiled code cannot allocate.
OPTIONS = {"_nrt": False, "no_cfunc_wrapper": True}
HELPER_OPTIONS = {"forceinline": True, "no_cpython_wrapper": True}


def _private(module: str, name: str) -> Any:
    return getattr(import_module(f"numba.core.{module}"), name)


@cache
def helper_pipeline() -> type:
    """Return a compiler that leaves a helper to be optimised and made machine code in its kernel.

    Doing both for the helper alone too, as numba would, doubles the wait.
    """

    class HelperLibrary(_private("codegen", "JITCodeLibrary")):  # type: ignore[misc]
        def _optimize_final_module(self) -> None:
            pass

        def _finalize_final_module(self) -> None:
            # It is read, so that a new name raises here. Otherwise the next line would recurse
            # until Python stops it, which can leave LLVM's lock held for good.
            self._finalized |= True
            self._get_module_for_linking()  # This makes the copy that kernels get.
            for function in self._final_module.functions:
                if not function.is_declaration:
                    function.linkage = "available_externally"
            super()._finalize_final_module()

    class HelperCompiler(_private("compiler", "Compiler")):  # type: ignore[misc]
        def define_pipelines(self) -> Any:
            state = self.state
            state.library = HelperLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
            return super().define_pipelines()

    return HelperCompiler


def ignore_constants(helper: Any) -> None:
    """numba would compile a helper again for each constant that it is called with."""
    template, unliteral = helper.get_call_template, _private("types", "unliteral")
    helper.get_call_template = lambda args, kws: template([*map(unliteral, args)], kws)


def load_compiler() -> None:
    with _private("compiler_lock", "global_compiler_lock"):
        _private("registry", "cpu_target").target_context.refresh()


def array_start(context: Any, builder: Any, array_type: Any, array: Any) -> Any:
    """Return, within an intrinsic, the pointer to an array's first item."""
    return context.make_array(array_type)(context, builder, array).data


def _described(kind: Any) -> object:
    """The name of a named tuple's type leaves out its fields, which code reads by position."""
    if isinstance(kind, numba.types.BaseTuple):
        members = [_described(member) for member in kind.types]
        if isinstance(kind, numba.types.BaseNamedTuple):
            return kind.instance_class.__module__, str(kind), kind.fields, members
        return members
    return str(kind)


@dataclass
class Cache:
    """This replaces numba's cache, which heeds a kernel's path and line but not its helpers."""

    cache_path: Path
    kernel_name: str
    code_key: Callable[[], str]
    report_failure: Callable[[], None]

    def attach_to(self, compiled: Any) -> None:
        if not hasattr(compiled, "_cache"):
            raise AttributeError("numba's dispatcher has no _cache.")
        compiled._cache = self

    def _file(self, signature: Any, context: Any) -> Path:
        key = digest(
            self.code_key(),
            [_described(argument) for argument in signature],
            [package.__version__ for package in (numba, llvmlite, np)],
            context.codegen().magic_tuple(),
            kernel_cache.compiler_settings(),
        )
        return self.cache_path / f"{self.kernel_name}-{key}.kernel"

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            context.refresh()
            if content := cache_files.read(self._file(signature, context)):
                rebuild = _private("compiler", "CompileResult")._rebuild
                return rebuild(context, *pickle.loads(content))
        except UncacheableError:
            pass
        except Exception:
            self.report_failure()
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            # Dynamic globals are addresses, which mean nothing to another process.
            if not result.library.has_dynamic_globals:
                file = self._file(signature, result.target_context)
                cache_files.write(file, _private("serialize", "dumps")(result._reduce()))
                kernel_cache.remove_old_caches(self.cache_path)
        except UncacheableError:
            pass
        except Exception:
            self.report_failure()
