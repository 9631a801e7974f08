// Judging a tool that turns a program into another: a formatter, a lint's fixes or an editor.
#pragma once

#include <functional>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"
#include "runner/rewriting/compiler.h"

namespace fieldspec {

struct RewriteTrial {
  const Case& subject;
  const Profile& profile;
  const Request& request;
  // Puts a further program to the same tool.
  std::function<Observation(const Request&)> ask;
  const LazyCompiler& rustc;
  Oracle& oracle;
};

// `result` is that of the tool's verdict alone. If that passes, each program that the tool wrote
// must mean what the original does. The first that does not is left in `observed->rewritten`.
Result judge_rewrites(const RewriteTrial& trial, const Observation& observed, Result result);

}  // namespace fieldspec
