// The JSON forms of a judgement and of a run's record.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "reports/record.h"

namespace fieldspec {

using Json = nlohmann::ordered_json;

// Indented, with a last newline. Bytes that are not UTF-8 become U+FFFD.
std::string dump_json(const Json& json);

// The object that `check --format json` prints.
Json judgement_json(const Judgement& judgement, std::string_view spec);

// The object that `rules --format json` prints.
Json rules_json(const std::vector<const Rule*>& rules);

std::string render_json(const RunRecord& run);

// Throws InputError, naming `file`, unless the text is a record in a format that this version
// reads.
RunRecord parse_record(std::string_view text, std::string_view file);

// An observation by itself, as the cache stores it.
std::string render_observation(const Observation& observed);
std::optional<Observation> parse_observation(std::string_view text);

}  // namespace fieldspec
