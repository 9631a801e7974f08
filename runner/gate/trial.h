// One case put to one implementation: what is asked of it, and with what it may share a process.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <variant>

#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

// Where the crate's root goes in a folder of its own: deep enough that no `#[path = "../…"]` leaves
// the folder, and under a name that no module has.
std::filesystem::path root_among_modules(const CrateSource& crate, const std::string& stem);

// The request to make, or else the result: a skip, or a missing feature.
std::variant<Request, Result> plan_trial(const Case& subject, const Expectation& expected,
                                         const Implementation& implementation, Oracle& oracle);

// Requests with one key may go in one batch, in which no expected error hides another.
std::optional<std::string> group_of(const Request& request, const Expectation& expected,
                                    const Implementation& implementation);

// A request names its files alike on every machine. This gives errors the case's own names.
Observation with_case_names(Observation observed, const Request& request, const Case& subject);

}  // namespace fieldspec
