// The JSON forms of a judgement and of a run's record.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

#include "oracle/program.h"
#include "reports/record.h"

namespace fieldspec {

using Json = nlohmann::ordered_json;

// Indented, with a last newline. Bytes that are not UTF-8 become U+FFFD.
std::string dump_json(const Json& json);

// The object that `check --format json` prints.
Json judgement_json(const Judgement& judgement, std::string_view spec);

std::string render_json(const RunRecord& run);

// Throws InputError, naming `file`, unless the text is a record in a format that this version
// reads.
RunRecord parse_record(std::string_view text, std::string_view file);

Json observation_json(const Observation& observed);
// Throws InputError or nlohmann's exceptions for anything else.
Observation parse_observation(const Json& json);

}  // namespace fieldspec
