"""The running package as a wheel, so that a class can install it with no copy of the source.

An installed package has no pyproject.toml to hand to a build tool, so the archive is written here.
"""

import base64
import hashlib
import io
import tomllib
import zipfile
from importlib import metadata

from cr_mortality import paths
from cr_mortality.cli.copies import working_copy

_WHEEL = "Wheel-Version: 1.0\nGenerator: tablas\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def wheel() -> tuple[str, bytes]:
    """Return the wheel's file name and contents. The same package gives the same bytes."""
    version, description, licence = _about()
    files = {}
    for package in (paths.PACKAGE, paths.STUDIES_PACKAGE):
        for path in sorted(package.rglob("*")):
            inside = path.relative_to(package.parent)
            skipped = any(p in ("bundled", "__pycache__") or p[0] == "." for p in inside.parts)
            if path.is_file() and not skipped:
                files[inside.as_posix()] = path.read_bytes()
    for name, data in working_copy(paths.installed_root()).items():
        if "/" in name and "/runs/" not in name:
            files[f"cr_mortality/bundled/{name}"] = data
    info = f"cr_mortality-{version}.dist-info"
    files |= {
        f"{info}/METADATA": description.encode(),
        f"{info}/WHEEL": _WHEEL.encode(),
        f"{info}/entry_points.txt": b"[console_scripts]\ntablas = cr_mortality.cli.main:main\n",
        f"{info}/licenses/LICENSE": licence.encode(),
    }
    record = [f'"{name}",sha256={_digest(data)},{len(data)}\n' for name, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()

    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # dated 1980, whenever it is written
            entry.external_attr = 0o100644 << 16
            packed.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"cr_mortality-{version}-py3-none-any.whl", archive.getvalue()


def _about() -> tuple[str, str, str]:
    """Return the package's version, core metadata and licence."""
    if paths.BUNDLED.is_dir():
        installed = metadata.distribution("cr-mortality")
        description, licence = map(installed.read_text, ("METADATA", "licenses/LICENSE"))
        return installed.version, description or "", licence or ""
    checkout = paths.PACKAGE.parent  # an editable install's metadata may be out of date
    project = tomllib.loads((checkout / "pyproject.toml").read_text("utf-8"))["project"]
    lab = project["optional-dependencies"]["lab"]
    lines = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {project['version']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {package}" for package in project["dependencies"]),
        "Provides-Extra: lab",
        *(f"Requires-Dist: {package}; extra == 'lab'" for package in lab),
    ]
    return project["version"], "\n".join(lines) + "\n", (checkout / "LICENSE").read_text("utf-8")


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
