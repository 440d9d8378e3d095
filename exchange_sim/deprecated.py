"""Keeps the import paths and names of earlier releases working, each with a DeprecationWarning."""

import sys
import warnings
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

from exchange_sim.moved import MODULES, NAMES, SUPPORTED

_PACKAGE = "exchange_sim."
_HAVE_OLD_NAMES = {name.rpartition(".")[0] for name in NAMES} | MODULES.keys()


def serve_old_names() -> None:
    sys.meta_path.insert(0, _Finder())


def renamed_attribute(name: str, use: str = "") -> Any:
    """An attribute of an earlier release, which is now `name`."""

    def read(owner: object) -> object:
        text = f"This attribute is deprecated: use {use or name}"
        warnings.warn(text, DeprecationWarning, stacklevel=2)
        return getattr(owner, name)

    return property(read)


def _new_home(module: str) -> str | None:
    package, _, leaf = module.rpartition(".")
    if module in MODULES:
        return MODULES[module]
    home = _new_home(package) if package else None
    return home and f"{home}.{leaf}"


def _warn(old: str, new: str) -> None:
    """Blame the line that imports it, so that Python shows the warning to its author."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals["__name__"].startswith((__name__, "importlib")):
        # `warnings` passes over the import system's own frames, so they are not counted.
        level += "importlib._bootstrap" not in frame.f_code.co_filename
        frame = frame.f_back
    text = f"{_PACKAGE}{old} is deprecated: use {_PACKAGE}{new}"
    warnings.warn(text, DeprecationWarning, stacklevel=level)


def _old_names_of(module: str, home: str | None) -> Callable[[str], object]:
    """A module's `__getattr__`. With a `home`, whatever is there is served too."""

    def find(name: str) -> object:
        old = f"{module}.{name}"
        new = NAMES.get(old)
        if new is None and home and not name.startswith("__") and old not in MODULES:
            new = f"{home}.{name}"
        where, _, new_name = (new or "").rpartition(".")
        if new is None or not hasattr(import_module(_PACKAGE + where), new_name):
            raise AttributeError(f"module {_PACKAGE + module!r} has no attribute {name!r}")
        _warn(old, new)
        return getattr(sys.modules[_PACKAGE + where], new_name)

    return find


class _MovedModule(ModuleType):
    """Stands for a module at its old path. Reads and writes go to the module at the new one."""

    def __getattr__(self, name: str) -> object:
        old = self.__name__.removeprefix(_PACKAGE)
        if f"{old}.{name}" in NAMES:
            return _old_names_of(old, None)(name)
        home = self._home()
        if name == "__all__":
            public = (each for each in vars(home) if not each.startswith("_"))
            renamed = (each.rpartition(".") for each in NAMES)
            return [*public, *(leaf for module, _, leaf in renamed if module == old)]
        # A package's modules are imported by their old paths, which may have old names.
        if name == "__path__" or (hasattr(home, "__path__") and name != "__file__"):
            raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")
        return getattr(home, name)

    def __setattr__(self, name: str, value: object) -> None:
        if name.startswith("__") or "__path__" in vars(self):
            super().__setattr__(name, value)
        else:
            setattr(self._home(), name, value)

    def __delattr__(self, name: str) -> None:
        delattr(self._home(), name)

    def __dir__(self) -> list[str]:
        return dir(self._home())

    def _home(self) -> ModuleType:
        return import_module(f"{_PACKAGE}{_new_home(self.__name__.removeprefix(_PACKAGE))}")


class _MovedLoader:
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _MovedModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix(_PACKAGE)
        if old not in SUPPORTED:
            _warn(old, str(_new_home(old)))
        elif "__path__" not in vars(module):  # pytest takes only a real module as a plugin
            sys.modules[module.__name__] = import_module(f"{_PACKAGE}{_new_home(old)}")


class _LoaderWithOldNames(SourceFileLoader):
    """For a module that is still where it was, but has lost or renamed something."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        name = module.__name__.removeprefix(_PACKAGE)
        vars(module)["__getattr__"] = _old_names_of(name, MODULES.get(name))


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        module = name.removeprefix(_PACKAGE)
        home = _new_home(module)
        if module == name or not (home or module in _HAVE_OLD_NAMES):
            return None
        # An upgraded checkout may still have an old package's folder, with only caches in it.
        present = PathFinder.find_spec(name, path)
        if present and present.origin:
            if module in _HAVE_OLD_NAMES:
                present.loader = _LoaderWithOldNames(name, present.origin)
            return present
        try:
            is_package = hasattr(import_module(f"{_PACKAGE}{home}"), "__path__")
        except ModuleNotFoundError:
            return None
        return ModuleSpec(name, _MovedLoader(), is_package=is_package)  # type: ignore[arg-type]
