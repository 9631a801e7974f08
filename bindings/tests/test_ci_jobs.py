"""Runs the steps of the GitHub Action and of the GitLab job in a scratch repository.

Neither service is here, so this plays their part. A stand-in for scripts/wheel hands over the wheel
that scripts/test has built, and counts how often it is asked.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

CHECKOUT = Path(__file__).parents[2]
ACTION = ".github/actions/gate"
TOOL = """
[implementation.lax]
specs = ["rfc3681"]
depth = "check"
check = ["true"]
verdict_only = true
"""
ARGUMENTS = "--impl lax --filter 'privacy/sibling-modul*' --filter '$(touch hacked)'"


@pytest.fixture
def source(tmp_path):
    [wheel] = (CHECKOUT / "build/wheels").glob("*.whl")
    folder = tmp_path / "fieldspec source"
    for name in (".github", "scripts"):
        shutil.copytree(CHECKOUT / name, folder / name)
    for name in (
        "CMakeLists.txt",
        "pyproject.toml",
        "bindings",
        "cases",
        "oracle",
        "reports",
        "runner",
    ):
        (folder / name).touch()
    (folder / "scripts/wheel").write_text(
        f'#!/bin/sh\necho built >>"{tmp_path}/builds"; mkdir -p "$1"; cp "{wheel}" "$1"\n'
    )
    return folder


@pytest.fixture
def repository(tmp_path):
    (tmp_path / "repository").mkdir()
    (tmp_path / "repository/fieldspec.toml").write_text(TOOL)
    return tmp_path / "repository"


def bash(script, folder, variables):
    command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script]
    return subprocess.run(command, cwd=folder, env=os.environ | variables).returncode


class GitHubJob:
    def __init__(self, source, repository, **inputs):
        self.action = yaml.safe_load((source / ACTION / "action.yml").read_text())
        self.repository, self.cache = repository, repository.parent / "service-cache"
        temp = repository.parent / "temp"
        shutil.rmtree(temp, ignore_errors=True)
        temp.mkdir()
        self.summary, self.output = temp / "summary", temp / "output"
        self.values = {"runner.temp": str(temp)}
        for name, described in self.action["inputs"].items():
            self.values[f"inputs.{name}"] = inputs.get(name, described["default"])
        self.variables = {
            "GITHUB_ACTION_PATH": str(source / ACTION),
            "GITHUB_OUTPUT": str(self.output),
            "GITHUB_STEP_SUMMARY": str(self.summary),
            "RUNNER_TEMP": str(temp),
        }
        self.status, self.uploaded = 0, set()
        for step in self.action["runs"]["steps"]:
            if self.status == 0 or "!cancelled()" in step.get("if", ""):
                self.use(step) if "uses" in step else self.run(step)

    def filled(self, text):
        return re.sub(r"\$\{\{ (\S+) \}\}", lambda found: self.values[found[1]], text)

    def run(self, step):
        assert "${{" not in step["run"], "an input must not become part of a script"
        self.output.write_text("")
        variables = {name: self.filled(value) for name, value in step.get("env", {}).items()}
        folder = self.repository / self.filled(step.get("working-directory", "."))
        self.status = bash(step["run"], folder, self.variables | variables)
        for line in self.output.read_text().splitlines():
            name, _, value = line.partition("=")
            self.values[f"steps.{step['id']}.outputs.{name}"] = value

    def use(self, step):
        given = {name: self.filled(value) for name, value in step["with"].items()}
        if step["uses"].startswith("actions/upload-artifact@"):
            self.uploaded = {path.name for path in Path(given["path"]).iterdir()}
            return
        entry = self.cache / given["key"]
        if step["uses"].startswith("actions/cache/restore@") and entry.exists():
            shutil.copytree(entry, given["path"])
        if step["uses"].startswith("actions/cache/save@") and not entry.exists():
            shutil.copytree(given["path"], entry)


def test_the_action_builds_once_and_leaves_its_reports(source, repository):
    job = GitHubJob(source, repository, args=ARGUMENTS)
    assert job.status == 1
    assert "sibling-module" in job.summary.read_text()
    assert job.uploaded == {"junit.xml", "results.json", "report.html", "summary.md"}
    assert ElementTree.parse(repository / "fieldspec-results/junit.xml").findall(".//failure")
    assert Path(job.filled(job.action["outputs"]["wheel"]["value"])).is_file()
    assert bash(f"fieldspec run {ARGUMENTS} --bless", repository, {}) == 0
    assert GitHubJob(source, repository, args=ARGUMENTS).status == 0
    assert (repository.parent / "builds").read_text() == "built\n"
    assert not (repository / "hacked").exists()


def test_a_job_that_cannot_be_done_says_so_in_its_summary(repository):
    prefix, summary = Path(shutil.which("fieldspec")).parents[1], repository / "summary"
    variables = {"FIELDSPEC_ARGS": "--impl absent", "GITHUB_STEP_SUMMARY": str(summary)}
    assert bash(f"'{CHECKOUT}/scripts/ci-job' run '{prefix}' results", repository, variables) == 2
    assert "unknown implementation `absent`" in summary.read_text()


def test_another_source_has_another_key(source):
    before = subprocess.check_output([source / "scripts/ci-job", "key"])
    (source / "cases").write_text("changed")
    assert subprocess.check_output([source / "scripts/ci-job", "key"]) != before


def test_the_gitlab_job_fetches_its_commit_and_leaves_its_reports(source, repository, tmp_path):
    commit = "git init -q && git add . && git -c user.name=a -c user.email=a@b commit -qm a"
    assert bash(commit, source, {}) == 0
    job = yaml.safe_load((CHECKOUT / ".ci/gitlab.yml").read_text())[".fieldspec"]
    variables = {
        "FIELDSPEC_REPOSITORY": str(source),
        "FIELDSPEC_COMMIT": subprocess.getoutput(f"git -C '{source}' rev-parse HEAD"),
        "FIELDSPEC_ARGS": ARGUMENTS,
        "TMPDIR": str(tmp_path),
    }
    assert bash("\n".join(job["script"]), repository, variables) == 1
    report = ElementTree.parse(repository / job["artifacts"]["reports"]["junit"])
    assert report.findall(".//testcase[@file]/failure")
    assert list((repository / job["cache"]["paths"][0]).rglob("*.whl"))
