// One program's judgements under several specs, side by side.
#pragma once

#include <string>
#include <vector>

#include "oracle/program.h"
#include "reports/json.h"
#include "reports/style.h"

namespace fieldspec {

struct ComparisonRow {
  std::string spec;
  Judgement judgement;
  // The rules broken or left open. For a valid program, those of the proposal that it needs.
  std::vector<std::string> rules = {};
};

using Comparison = std::vector<ComparisonRow>;

// The rules that decide a verdict: those broken or left open, or else those of the spec's own
// proposals that held, or those of stable Rust if no other did.
std::vector<std::string> deciding_rules(const Judgement& judgement);

Json comparison_json(const Comparison& comparison);

std::string render_comparison(const Comparison& comparison, Style style);
std::string render_comparison_json(const Comparison& comparison);
std::string render_comparison_markdown(const Comparison& comparison);

}  // namespace fieldspec
