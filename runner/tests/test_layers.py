"""scripts/check-layers fails on each way in which a circle could come in."""

import subprocess

import pytest
from workbench import PROJECT

TABLE = "## Layers\n| `oracle/low/` | Text | {low} |\n| `oracle/high/` | Text | `low` |\n"


@pytest.mark.parametrize(
    ("allowed", "include", "complaint"),
    [
        ("", "", ""),
        ("", '#include "oracle/high/a.h"', "oracle/low/a.h:1: `oracle/low/` may not include"),
        ("`high`", '#include "oracle/high/a.h"', "which is not an earlier row"),
    ],
)
def test_a_back_edge_is_refused(bench, allowed, include, complaint):
    bench.write("docs/architecture.md", TABLE.format(low=allowed))
    bench.write("oracle/high/a.h", '#include "oracle/low/a.h"')
    bench.write("oracle/low/a.h", include)
    done = subprocess.run(
        [PROJECT / "scripts/check-layers", bench.folder], capture_output=True, text=True
    )
    assert done.returncode == bool(complaint)
    assert complaint in done.stderr
