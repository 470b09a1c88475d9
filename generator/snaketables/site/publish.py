"""Replacing a site by a new one, so that whatever happens a whole site is there and nothing foreign is lost.

The new site is written into a work folder beside the output, which also carries the lock. Files in the
output that no build wrote are linked into the new site, and the two folders are exchanged in one system call.
"""

import ctypes
import fcntl
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from snaketables.errors import InputError
from snaketables.progress import say

MANIFEST = ".snaketables-files"  # one address on each line: the files that a build may remove
PLACEHOLDERS = {".gitkeep", ".DS_Store"}


def check_destination(out: Path, sources: Iterable[Path], inputs: Iterable[Path] = ()) -> None:
    """The output may neither hold nor lie in `sources`, and may not hold `inputs`."""
    real = out.resolve()
    held = [path for path in (*sources, *inputs) if path.resolve().is_relative_to(real)]
    if clash := held or [path for path in sources if real.is_relative_to(path.resolve())]:
        raise InputError(f"{out} overlaps the site's source ({clash[0]}); choose another --out")
    if real.exists() and not real.is_dir():
        raise InputError(f"{out} is a file, and --out needs a folder")
    if real.exists() and not (real / MANIFEST).is_file() and set(os.listdir(real)) - PLACEHOLDERS:
        raise InputError(f"{out} is not empty, and no build made it; choose an empty or new folder")


@contextmanager
def publishing(out: Path) -> Iterator[Path]:
    """Yields an empty folder for the new site, and publishes it if the block ends without an error."""
    out = out.resolve()
    work = out.with_name(f".{out.name}.building")
    with _locked(work):
        site = work / "site"
        shutil.rmtree(site, ignore_errors=True)  # what a killed build left
        site.mkdir()
        try:
            yield site
            _publish(site, out)
        finally:
            shutil.rmtree(site, ignore_errors=True)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    while True:
        folder.mkdir(parents=True, exist_ok=True)
        with suppress(FileNotFoundError):  # its last holder removes the folder
            handle = os.open(folder, os.O_RDONLY)
            try:
                try:
                    fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
                except BlockingIOError:
                    say("Waiting for another build of the same folder")
                    fcntl.flock(handle, fcntl.LOCK_EX)
                if os.path.samestat(os.fstat(handle), folder.stat()):
                    break
            except BaseException:
                os.close(handle)
                raise
            os.close(handle)
    try:
        yield
    finally:
        with suppress(OSError):
            folder.rmdir()
        os.close(handle)


def _walk(root: Path) -> Iterator[str]:
    """Files, links and empty folders, relative to the root. Links are not followed."""
    for folder, folders, files in os.walk(root, onerror=_fail):
        prefix = "" if folder == str(root) else os.path.relpath(folder, root) + "/"
        yield from (prefix + name for name in files)
        yield from (prefix + name for name in folders if os.path.islink(os.path.join(folder, name)))
        if prefix and not folders and not files:
            yield prefix


def _fail(error: OSError) -> None:
    raise error


def _write_manifest(folder: Path, addresses: Iterable[str]) -> None:
    (folder / MANIFEST).write_bytes(b"".join(os.fsencode(address) + b"\n" for address in sorted(addresses)))


def _publish(site: Path, out: Path) -> None:
    new = set(_walk(site))
    _write_manifest(site, new)
    if not out.exists():
        site.rename(out)
        return
    manifest = out / MANIFEST
    old = set(os.fsdecode(manifest.read_bytes()).split("\n")) - {""} if manifest.is_file() else set()
    present = set(_walk(out)) - {MANIFEST}
    foreign = sorted(present - old)
    for address in foreign:
        if not address.endswith("/") and os.path.lexists(site / address):
            raise InputError(f"{out / address} was not written by a build, and is in the way; move it")
    for address in foreign:
        _carry(out, site, address)
    shutil.copymode(out, site)
    if Path.cwd().is_relative_to(out) or not _exchange(site, out):
        _replace_in_place(site, out, new, old & present)
        return
    for address in set(_walk(site)) - present - {MANIFEST}:  # it arrived while we were linking
        _carry(site, out, address)


def _carry(source: Path, target: Path, address: str) -> None:
    """Give a foreign file a second name in the other folder, so that both sites hold it."""
    for folder in reversed(Path(address + "_").parents[:-1]):
        (target / folder).mkdir(exist_ok=True)
        shutil.copymode(source / folder, target / folder)
    if not address.endswith("/"):
        try:
            os.link(source / address, target / address, follow_symlinks=False)
        except (OSError, NotImplementedError):
            shutil.copy2(source / address, target / address, follow_symlinks=False)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders atomically, if the system and the file system can."""
    libc, paths = ctypes.CDLL(None), (os.fsencode(first), os.fsencode(second))
    working_folder, swap = -100, 2  # AT_FDCWD; RENAME_EXCHANGE on Linux and RENAME_SWAP on macOS
    if hasattr(libc, "renameat2"):
        return bool(libc.renameat2(working_folder, paths[0], working_folder, paths[1], swap) == 0)
    return hasattr(libc, "renamex_np") and libc.renamex_np(*paths, swap) == 0


def _replace_in_place(site: Path, out: Path, new: set[str], old: set[str]) -> None:
    """For a folder that cannot move, such as a mount point. If this is cut short, the next build finishes it."""
    say(f"{out} cannot be exchanged in one step, so its files are replaced one by one")
    _write_manifest(out, old | new)
    for address in sorted(new, key=lambda address: address.endswith(".html")):
        (out / address).parent.mkdir(parents=True, exist_ok=True)
        shutil.move(site / address, out / address)
    for address in old - new:
        (out / address).unlink()
        with suppress(OSError):
            os.removedirs((out / address).parent)
    _write_manifest(out, new)
