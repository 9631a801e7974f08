// Finds a rule's function in the source of oracle/specs/, which the build compiles in.
#pragma once

#include "oracle/rule.h"
#include "reports/book/chapter.h"

namespace fieldspec::book {

// The first function below the rule that names it. Some rules have none in their file, because a
// phase applies them or they only waive another; then it is the rule's own definition.
Definition definition_of(const Rule& rule);

}  // namespace fieldspec::book
