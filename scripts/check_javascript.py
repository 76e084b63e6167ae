"""Check the types of our JavaScript with TypeScript, and its lint and its format with Biome.

    python3 scripts/check_javascript.py

This needs Node.js with npm, and installs the two tools into node_modules/. Users of wgexplorer need none of that.
The types of the messages come from the package, which is imported by the Python of .venv, or else by this one.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TOOLS = ["typescript@7", "@biomejs/biome@2"]
SUFFIXES = (".js", ".mjs", ".cjs", ".ts")

EXEMPT = {
    "cli/labextensions/wgexplorer-start/static": "start.js",
    "web/static": "page.js",
    "web/static/canvas": "view.js",
    "web/static/ui": "dom.js help.js legend.js panels.js quiz.js shell.js stepper.js",
    "widgets/static": "files.js kernel.js picker.js tools.js widget.js young.js",
}
"""The scripts without types, by their folder in the package. Never add to this list: every other script is checked."""

UNFORMATTED = {
    "web/static/canvas": "cache.js painting.js",
    "web/static/gallery": "site.js",
    "widgets/static": "layouts.js parameters.js sharing.js silence.js",
}
"""The scripts with types that the formatter skips. Never add to this list either."""

GENERATED = {"web/static": "messages.d.ts", "widgets/static": "protocol.d.ts"}


def listed(root: Path, table: dict[str, str]) -> set[Path]:
    return {root / "wgexplorer" / folder / name for folder, names in table.items() for name in names.split()}


def checked_scripts(root: Path) -> list[Path]:
    """Every script of the package under ``root`` that is neither exempt nor generated."""
    skipped = listed(root, EXEMPT) | listed(root, GENERATED)
    return sorted(path for path in (root / "wgexplorer").rglob("*") if path.suffix in SUFFIXES and path not in skipped)


def declare_messages(root: Path) -> bool:
    """Write the generated declarations under ``root``, and say whether that worked."""
    python = shutil.which("python", path=ROOT / ".venv" / ("Scripts" if os.name == "nt" else "bin")) or sys.executable
    command = [python, ROOT / "scripts" / "declare_messages.py", root / "wgexplorer"]
    return not subprocess.call(command, env=os.environ | {"PYTHONPATH": str(ROOT)})


def escapes_type_check(script: Path) -> bool:
    """Whether TypeScript would pass over this script in silence."""
    text = script.read_text("utf-8")
    return "@ts-nocheck" in text or (script.suffix != ".ts" and not text.startswith("// @ts-check\n"))


def install_tools() -> Path:
    """Install the tools unless they are there, and return the folder of their commands."""
    stamp = ROOT / "node_modules" / "installed.json"
    if not stamp.exists() or json.loads(stamp.read_text()) != TOOLS:
        npm = shutil.which("npm") or sys.exit("Install Node.js with npm, and run this again.")
        options = ["--no-save", "--no-package-lock", "--no-audit", "--no-fund", "--prefix", str(ROOT)]
        subprocess.run([npm, "install", *options, *TOOLS], check=True)
        stamp.write_text(json.dumps(TOOLS))
    return ROOT / "node_modules" / ".bin"


def failed_checks(root: Path) -> list[str]:
    """Run every check on the checkout at ``root``, and name those that fail. The details are printed."""
    if not declare_messages(root):
        return ["the messages' types could not be written (if a package is missing, run python3 run.py test --version)"]
    tools, scripts = install_tools(), checked_scripts(root)
    failed = [f"{path.name} must start with // @ts-check" for path in scripts if escapes_type_check(path)]
    if subprocess.call([tools / "tsc", "--project", root], cwd=root):
        failed.append("types")
    if scripts and subprocess.call([tools / "biome", "lint", "--error-on-warnings", *scripts], cwd=root):
        failed.append("lint")
    formatted = [path for path in scripts if path not in listed(root, UNFORMATTED)]
    if formatted and subprocess.call([tools / "biome", "format", *formatted], cwd=root):
        failed.append("format (mend it with node_modules/.bin/biome format --write FILE)")
    return failed


def stale_entries(root: Path) -> list[str]:
    """Name the listed scripts that are gone, or that no longer need to be listed."""
    biome = install_tools() / "biome"

    def is_formatted(path: Path) -> bool:
        return not subprocess.run([biome, "format", path], cwd=root, capture_output=True).returncode

    exempt = [path for path in listed(root, EXEMPT) if not path.exists() or not escapes_type_check(path)]
    unformatted = [path for path in listed(root, UNFORMATTED) if not path.exists() or is_formatted(path)]
    stale = {"EXEMPT": exempt, "UNFORMATTED": unformatted}
    return [f"take {path.name} out of {name}" for name, paths in stale.items() for path in sorted(paths)]


if __name__ == "__main__":
    if failures := failed_checks(ROOT) + stale_entries(ROOT):
        sys.exit(f"The JavaScript checks failed: {'; '.join(failures)}.")
    print(f"The JavaScript checks passed, on {len(checked_scripts(ROOT))} scripts.")
