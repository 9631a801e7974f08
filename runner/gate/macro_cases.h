// What is judged of a crate of macros alone: the cases that name it, and the value that it builds.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "runner/cases/case.h"
#include "runner/implementations/registry.h"

namespace fieldspec {

// If the case names the crate of one of the implementations, it is beyond the oracle, and what it
// says of itself becomes the record's expectation. Gives that crate's name, or nothing.
std::string adopt_case_of_crate(const Case& subject, const Implementations& implementations,
                                CaseRecord& record);

// The skip of such a case by any other implementation.
Result lacks_crate(const std::string& name);

// A case is not bad for naming the crate of an entry that this run does not judge.
void skip_cases_of_other_crates(std::span<const Case> cases, std::span<CaseRecord> records,
                                const std::optional<std::filesystem::path>& config);

// The result of an observation that has a `construct`.
Result judge_construct(const Observation& observed);

}  // namespace fieldspec
