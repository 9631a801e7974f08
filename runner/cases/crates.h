// From a case's directives to its program: the root, and the auxiliary crates that it names.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "runner/cases/case.h"
#include "runner/cases/compile_flags.h"

namespace fieldspec {

// Fills in `subject.program`, whose root already has its text, and gives what else the root's flags
// ask for. Sets `subject.skip` if something cannot be honoured. Throws CaseError or InputError.
FlagEffects build_program(Case& subject, std::span<const Directive* const> directives);

// As `decode_text`, but throws LimitError for a file that is too large for the oracle.
std::string decode_source(std::string_view bytes, std::string_view label);

// The name that rustc gives a crate whose root is this file.
std::string crate_name_of(const std::filesystem::path& file);

// The first reason that is given stands.
void skip_case(Case& subject, std::string reason);

}  // namespace fieldspec
