"""Only a few modules may use what a library does not document, as they have fallbacks."""

import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PRIVATE_MODULES = {
    "eag/compiling/private_lowering.py",
    "eag/compiling/private_numba.py",
    "eag/experiments/running/private_dask.py",
    "eag/sources/formats/dot_parser.py",
    "eag/ui/private_streamlit.py",
    "eag/ui/web/private_frontend.py",
    "eag/ui/web/private_plotly.py",
}
# Add a name here only if its library's documentation has it.
DOCUMENTED = {
    "cachetools": {"LRUCache", "TTLCache"},
    "cachetools.func": {"ttl_cache"},
    "click.core": {"ParameterSource"},
    "fontTools": {"subset", "ttLib"},
    "llvmlite": {"binding", "ir"},
    "loky": {"cpu_count"},
    "numba": {"extending", "types"},
    "numba.extending": {"lower_builtin", "models", "register_model", "type_callable"},
    "numpy.typing": {"ArrayLike", "NDArray"},
    "openpyxl.utils": {"column_index_from_string"},
    "platformdirs": {"user_cache_path", "user_data_path"},
    "plotly": {"graph_objects"},
    "plotly.offline": {"get_plotlyjs"},
    "scipy": {"special"},
    "scipy.ndimage": {"distance_transform_edt"},
    "scipy.special": {"entr"},
    "scipy.stats": {"fisher_exact", "qmc"},
    "simpleeval": {"InvalidExpression", "simple_eval"},
    "starlette.concurrency": {"run_in_threadpool"},
    "starlette.datastructures": {"MutableHeaders"},
    "starlette.middleware": {"Middleware"},
    "starlette.requests": {"ClientDisconnect", "HTTPConnection", "Request"},
    "starlette.responses": {"JSONResponse", "Response", "StreamingResponse"},
    "starlette.routing": {"Route"},
    "starlette.types": {"ASGIApp", "Message", "Receive", "Scope", "Send"},
    "tqdm": {"tqdm"},
    "urllib3": {"exceptions"},
}
# Importing a library makes these reachable as its attributes.
INNER_PARTS = {
    "st": {"config", "cursor", "delta_generator", "elements", "proto", "runtime", "web"},
    "numba": {"config", "core", "cpython", "misc", "np"},
    "np": {"core"},
    "pd": {"compat", "core", "util"},
}
NAMED_TUPLE_MEMBERS = {"_asdict", "_field_defaults", "_fields", "_make", "_replace"}
TREES = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes())
    for path in [ROOT / "app.py", *ROOT.glob("eag/**/*.py"), *ROOT.glob("pages/*.py")]
}


def names_defined(tree):
    for node in ast.walk(tree):
        match node:
            case ast.FunctionDef(name) | ast.ClassDef(name) | ast.Name(name, ast.Store()):
                yield name
            case ast.Attribute(ast.Name("self"), name, ast.Store()):
                yield name


CHECKED = {path: tree for path, tree in TREES.items() if path not in PRIVATE_MODULES}
OUR_NAMES = {name for tree in CHECKED.values() for name in names_defined(tree)}


def is_undocumented(dotted):
    module, _, name = dotted.rpartition(".")
    is_foreign = dotted.partition(".")[0] not in {"eag", *sys.stdlib_module_names}
    return is_foreign and bool(module) and name not in DOCUMENTED.get(module, ())


def is_foreign_secret(name):
    is_secret = name.startswith("_") and not name.endswith("__")
    return is_secret and name not in OUR_NAMES and name not in NAMED_TUPLE_MEMBERS


def private_uses(tree):
    for node in ast.walk(tree):
        match node:
            case ast.Import(aliases):
                yield from filter(is_undocumented, (alias.name for alias in aliases))
            case ast.ImportFrom(module, aliases):
                yield from filter(is_undocumented, (f"{module}.{alias.name}" for alias in aliases))
            case ast.Call(ast.Name("import_module"), [ast.Constant(name)]) if is_undocumented(name):
                yield name
            case ast.Attribute(ast.Name(owner), name) if name in INNER_PARTS.get(owner, ()):
                yield name
            case (
                ast.Attribute(_, name)
                | ast.keyword(str(name))
                | ast.Call(ast.Name("getattr" | "hasattr" | "setattr"), [_, ast.Constant(name), *_])
            ) if is_foreign_secret(name):
                yield name


def test_no_other_module_uses_a_private_name():
    assert TREES.keys() >= PRIVATE_MODULES
    assert [(path, name) for path, tree in CHECKED.items() for name in private_uses(tree)] == []


@pytest.mark.parametrize(
    "code",
    [
        "from numba.core import cgutils",
        "from streamlit import runtime",
        "import scipy._lib",
        "import_module('streamlit.config')",
        "st.runtime.exists()",
        "frame._mgr",
        "getattr(executor, '_client', None)",
        "numba.njit(_nrt=False)",
    ],
)
def test_a_private_use_is_noticed(code):
    assert len([*private_uses(ast.parse(code))]) == 1


def test_numba_is_extended_only_where_the_cache_sees_it():
    """A kernel's fingerprint follows names, so it would miss an overload that stood elsewhere."""
    extenders = {
        path
        for path, tree in TREES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom | ast.Import | ast.Attribute)
        and "extending" in (getattr(node, "attr", None) or ast.unparse(node))
    }
    assert extenders == {"eag/compiling/jit.py", "eag/algorithms/lowlevel/simd.py"}
