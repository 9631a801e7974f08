// The files that the build compiles in for the chapters and the traces.
#pragma once

#include <span>
#include <string_view>
#include <utility>

namespace fieldspec {

// Each gives the files' paths, from runner/, and their text.
std::span<const std::pair<std::string_view, std::string_view>> chapter_files();
std::span<const std::pair<std::string_view, std::string_view>> trace_files();
std::span<const std::pair<std::string_view, std::string_view>> spec_sources();

}  // namespace fieldspec
