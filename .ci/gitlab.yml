# A job for another repository to include and extend. docs/gate.md shows how.
.fieldspec:
  image: rust:bookworm
  variables:
    FIELDSPEC_ARGS: ""
  cache:
    key: fieldspec-$FIELDSPEC_COMMIT
    paths: [.fieldspec-wheels]
    when: always
  script:
    - fieldspec_folder=$(mktemp -d)
    - git init --quiet "$fieldspec_folder"
    - git -C "$fieldspec_folder" fetch --quiet --depth 1 "${FIELDSPEC_REPOSITORY:?}" "${FIELDSPEC_COMMIT:?}"
    - git -C "$fieldspec_folder" checkout --quiet FETCH_HEAD
    - '"$fieldspec_folder/scripts/ci-job" install .fieldspec-wheels "$fieldspec_folder/build/installed"'
    - '"$fieldspec_folder/scripts/ci-job" run "$fieldspec_folder/build/installed" fieldspec-results --junit-files'
  artifacts:
    when: always
    paths: [fieldspec-results]
    reports:
      junit: fieldspec-results/junit.xml
