"""Starting the compiled Python once, so that each worker has only to resume it."""

import zipfile
from pathlib import Path

from loadbook_site.builder import interpreter, vendor

_SCRIPT = Path(__file__).parent / "inside" / "snapshot.mjs"


def take(work: Path) -> None:
    """Add the snapshot to the archives in `out`, and merge what it has not loaded into one."""
    (work / "pyodide.asm.wasm").write_bytes(interpreter.whole())
    (work / "pydantic_core.wasm").write_bytes(interpreter.core())
    vendor.run_with_pyodide(_SCRIPT, work, "start the site's Python")
    loaded = set((work / "loaded.txt").read_text().split())
    with zipfile.ZipFile(work / "library.zip", "w") as library:
        for name in ("library", "loadbook"):
            with zipfile.ZipFile(work / "out" / f"{name}.zip") as archive:
                # A package's data files are found by way of its `__init__`.
                data = (Path(path) for path in archive.namelist() if not path.endswith(".pyc"))
                dropped = loaded - {".".join(path.parent.parts) for path in data}
                for entry in archive.infolist():
                    module = entry.filename.removesuffix(".pyc").removesuffix("/__init__")
                    if module.replace("/", ".") not in dropped:
                        library.writestr(entry, archive.read(entry))
            (work / "out" / f"{name}.zip").unlink()
    for name in ("library.zip", "snapshot"):
        (work / name).rename(work / "out" / name)
