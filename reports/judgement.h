// The oracle's judgement, and the rules themselves, as they are shown on a terminal.
#pragma once

#include <string>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "reports/style.h"

namespace fieldspec {

// The message, the place, an excerpt with a caret, and the rule with its section.
std::string render_diagnostic(const Diagnostic& diagnostic, Verdict verdict, const Program& program,
                              Style style);

// The diagnostics or the program's output, and then the verdict.
std::string render_judgement(const Judgement& judgement, const Program& program, const Spec& spec,
                             Style style);

// Rules under their proposals and sections, each with its statement.
std::string render_rules(const std::vector<const Rule*>& rules, Style style);

// All that is known of one rule, with the open questions that it settles.
std::string render_rule(const Rule& rule, Style style);

}  // namespace fieldspec
