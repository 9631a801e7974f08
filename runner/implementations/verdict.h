// How a tool that an entry describes says yes, says no, and crashes.
#pragma once

#include "runner/implementations/config.h"
#include "runner/system/toml_table.h"

namespace fieldspec {

// Reads `errors`, `notes`, `crashes`, `reject_codes` and `reject_signals`. Throws InputError.
void read_verdict_keys(const TomlTable& table, ConfigEntry& entry);

// What the tool made of the crate. Throws RunnerError if it died of a signal that the entry has
// mistaken for an exit code.
Observation read_verdict(const ConfigEntry& entry, const Completion& completion,
                         const CrateSource& crate);

}  // namespace fieldspec
