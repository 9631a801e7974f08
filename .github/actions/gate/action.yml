name: fieldspec
description: Holds a Rust compiler or tool to the struct-initialisation proposals.

inputs:
  args:
    description: >-
      Arguments for `fieldspec run`, such as `--impl mytool`. Quotes work as in a shell, but nothing
      is expanded. The action adds those for the reports.
    default: ""
  working-directory:
    description: The folder to run in, whose fieldspec.toml and baselines are used.
    default: .
  results:
    description: The folder for junit.xml, results.json, report.html and summary.md, from there.
    default: fieldspec-results
  artifact:
    description: The name under which that folder is uploaded. If it is empty, nothing is.
    default: fieldspec-results

outputs:
  wheel:
    description: The wheel's path, for later steps that want the Python package.
    value: ${{ steps.install.outputs.wheel }}

runs:
  using: composite
  steps:
    - name: Identify the wheel
      id: identify
      shell: bash
      run: |
        key=$("$GITHUB_ACTION_PATH/../../../scripts/ci-job" key)
        echo "key=$key" >>"$GITHUB_OUTPUT"

    - name: Restore the wheel
      id: restore
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/fieldspec-wheels
        key: ${{ steps.identify.outputs.key }}

    - name: Build the wheel if need be, and install it
      id: install
      shell: bash
      run: |
        wheel=$("$GITHUB_ACTION_PATH/../../../scripts/ci-job" install \
          "$RUNNER_TEMP/fieldspec-wheels" "$RUNNER_TEMP/fieldspec")
        echo "wheel=$wheel" >>"$GITHUB_OUTPUT"

    # Now and not after the job, which would save nothing when the gate fails.
    - name: Save the wheel
      if: steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/fieldspec-wheels
        key: ${{ steps.identify.outputs.key }}

    - name: Run the gate
      id: gate
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        FIELDSPEC_ARGS: ${{ inputs.args }}
        RESULTS: ${{ inputs.results }}
      run: |
        echo "results=$(realpath --canonicalize-missing "$RESULTS")" >>"$GITHUB_OUTPUT"
        "$GITHUB_ACTION_PATH/../../../scripts/ci-job" run "$RUNNER_TEMP/fieldspec" "$RESULTS"

    - name: Upload the reports
      if: ${{ !cancelled() && inputs.artifact != '' && steps.gate.outputs.results != '' }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.gate.outputs.results }}
