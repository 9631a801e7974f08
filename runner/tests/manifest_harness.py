"""Holds rustc to an export of `--to data`, with nothing of fieldspec's.

usage: manifest_harness.py DIR. Prints, as JSON, whether rustc conforms in each case.
"""

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FOLDER = Path(sys.argv[1]).resolve()
ENVIRONMENT = os.environ | {"RUSTC_BOOTSTRAP": "1", "RUSTC_ICE": "0"}
FEATURE = ["-Zcrate-attr=feature(default_field_values)", "-Adefault_overrides_default_fields"]


def places(span):
    """Where an error is, and the calls of the macros around it."""
    while span:
        yield span["file_name"], span["line_start"]
        span = (span["expansion"] or {}).get("span")


def build(crate, flags, out):
    """The errors of rustc, each as its code and its places."""
    command = ["rustc", crate["file"], "--error-format=json", "--out-dir", out, "-L", out, *flags]
    command += [f"--{key.replace('_', '-')}={crate[key]}" for key in ("edition", "crate_type")]
    command += [f"--crate-name={crate['name']}", *(f"--cfg={name}" for name in crate["cfg"])]
    done = subprocess.run(command, cwd=FOLDER, env=ENVIRONMENT, capture_output=True, text=True)
    messages = [json.loads(line) for line in done.stderr.splitlines() if line.startswith("{")]
    return [
        ((each["code"] or {}).get("code"), [at for span in each["spans"] for at in places(span)])
        for each in messages
        if each["level"] == "error"
    ]


def is_reported(error, reported):
    lines = range(error["first_line"], error["last_line"] + 1)
    return any(
        (code in error["codes"] or not error["codes"])
        and any(file == error["file"] and line in lines for file, line in where)
        for code, where in reported
    )


def conforms(case, out):
    flags = list(FEATURE) if case["spec"] == "rfc3681" else []
    reported = []
    for crate in case["crates"]:
        reported = reported or build(crate, flags, out)
        flags += [f"--extern={crate['name']}"] * crate["extern_prelude"]
    flags += ["--emit=metadata"] * (case["mode"] == "check-pass")
    reported = reported or build(case, flags, out)
    if case["verdict"] == "reject":
        found = [is_reported(error, reported) for error in case["errors"]]
        excused = [any(found[i] for i in error["hidden_by"]) for error in case["errors"]]
        return all(one or other for one, other in zip(found, excused, strict=True))
    if case["verdict"] == "unspecified" or reported or case["output"] is None:
        return case["verdict"] == "unspecified" or not reported
    done = subprocess.run([Path(out, case["name"])], capture_output=True, text=True)
    status = done.returncode if done.returncode >= 0 else 128 - done.returncode
    return (done.stdout, status) == (case["output"], case["exit_code"])


def judge(case):
    with tempfile.TemporaryDirectory() as out:
        return case["id"], conforms(case, out)


cases = json.loads((FOLDER / "manifest.json").read_text())["cases"]
with ThreadPoolExecutor(2) as pool:
    claimed = [case for case in cases if case["spec"] in ("stable", "rfc3681")]
    print(json.dumps(dict(pool.map(judge, claimed))))
