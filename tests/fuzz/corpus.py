"""The fuzzer's first inputs and its dictionaries.

Each folder of seeds/ is named after a target. The tests' fixtures, and the commands that the docs and the tests run,
are seeds too. A dictionary has the words that the parser's own sources quote, and so cannot fall behind them.
"""
import hashlib
import json
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "tests/core/fixtures"
MARKS = [b"//", b" -1", b"\\\n", b"\r\n", b"\xef\xbb\xbf", b"\xff\xfe", b"\xc2\xa0", b"1.#QNAN", b"# units ", b"# z up",
         b"null", b"true", b"[]", b"{}", b"$,", b"()", b"/*", b"\\X2\\00E9\\X0\\", b"\\S\\", b"\\X\\E9", b"\\PB\\"]
LONGER_THAN_ANY_ANSWER = 4096
Seeds = Iterator[tuple[str, bytes]]


def written_seeds() -> Seeds:
    for path in sorted((ROOT / "tests/fuzz/seeds").glob("*/*")):
        target = path.parent.name
        for seed in path.read_bytes().splitlines() if target == "words" else [path.read_bytes()]:
            yield target, seed
            if target == "words":
                yield "lettering", seed
    yield "answer", bytes(LONGER_THAN_ANY_ANSWER)


def model_fixtures() -> Seeds:
    for path in sorted(FIXTURES.rglob("*.gl*")):
        yield "gltf", path.read_bytes()
    for path in sorted(FIXTURES.rglob("*.3mf")):
        yield "3mf", path.read_bytes()
        with zipfile.ZipFile(path) as archive:
            yield "3mf-members", b"".join(f"\f{name}\n".encode() + archive.read(name) for name in archive.namelist())


def pieces_of(value: object) -> Iterator[object]:
    """Copies of a long value that each keep one branch of it."""
    longest = 1500
    if len(json.dumps(value)) <= longest or not isinstance(value, (dict, list)):
        yield value
    elif isinstance(value, dict):
        yield from ({key: piece} for key, inner in value.items() for piece in pieces_of(inner))
    else:
        yield from ([piece] for inner in value for piece in pieces_of(inner))


def documents() -> Seeds:
    """A whole document is slow to read, and most changes to it would miss what is new."""
    for path in [*sorted(FIXTURES.glob("*.epura")), *sorted(ROOT.glob("docs/*.epura"))]:
        whole = json.loads(path.read_text())
        least = {"version": whole["version"], "model": "house.obj", "photograph": "site.jpg"}
        for key, value in whole.items():
            for piece in pieces_of(value):
                yield "document", json.dumps({**least, key: piece}, separators=(",", ":")).encode()
        yield "document", json.dumps({**least, "panes": [{}] * 15 + whole.get("panes", [{}])[-1:]}).encode()


def command_lines() -> Seeds:
    of_the_program = {"output", "save", "report", "json", "model", "help", "strict", "threads"}
    for path in sorted([*ROOT.glob("docs/*.md"), *ROOT.glob("tests/*/*_test.py"), *ROOT.glob("tests/app/*/*.cpp")]):
        for line in path.read_text().splitlines():
            flags = [f"{name} {value}" for name, value in re.findall(r"--([a-z][a-z-]+)(?: ((?!--)[^ \"`|]+))?", line)
                     if name not in of_the_program]
            command = re.search(r"\b(sheet|render|match)\b", line)
            if flags:
                yield "flags", "\n".join([command[1] if command else "draw", *flags]).encode()


def write_seeds(folder: Path) -> None:
    """Into a folder for each target."""
    for seeds in [written_seeds(), model_fixtures(), documents(), command_lines()]:
        for target, seed in seeds:
            (folder / target).mkdir(parents=True, exist_ok=True)
            (folder / target / hashlib.sha1(seed).hexdigest()).write_bytes(seed)


def write_dictionary(sources: str, path: Path) -> None:
    """`sources` are patterns of files under core, with blanks between them."""
    texts = [file.read_bytes() for pattern in sources.split() for file in (ROOT / "core").glob(pattern + ".[ch]pp")]
    assert texts, f"no file is {sources}"
    words = sorted({word for text in texts for word in re.findall(rb'"([\w#.:/-]{1,48} ?)"', text)})
    path.write_text("".join('"' + "".join(f"\\x{byte:02x}" for byte in word) + '"\n' for word in words + MARKS))
