// The proposals that the oracle knows. Each is defined in the file of its name.
#pragma once

#include "oracle/rule.h"

namespace fieldspec {

extern const Proposal kStable;
extern const Proposal kRfc3681;
extern const Proposal kRfc1806;
extern const Proposal kDeriveManualDefault;
extern const Proposal kRfc3683;
extern const Proposal kGradualInit;
extern const Proposal kRustcQuirks;
extern const Proposal kFuturePrivateDefaults;
extern const Proposal kFutureNonExhaustive;
extern const Proposal kFutureEmptyRest;
extern const Proposal kFutureUnderscore;
extern const Proposal kFutureTupleDefaults;
extern const Proposal kFutureInferredLiteral;
extern const Proposal kFutureNonConst;

// What the three proposals for `field: Type = value` disagree about.
inline constexpr std::string_view kMeaningOfDefaults =
    "each gives `field: Type = value` its own meaning, and they differ on which literals may omit "
    "the field";

// The answers of stable Rust, amended by each proposal of the spec in turn.
Hooks hooks_of(const Spec& spec);

}  // namespace fieldspec
