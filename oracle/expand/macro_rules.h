// Macros by example: their definitions, the matching of a call, and its transcription.
// Each function here throws SyntaxError at an error.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "oracle/base/source_map.h"
#include "oracle/syntax/ast.h"
#include "oracle/syntax/token.h"

namespace fieldspec {
class World;
}

namespace fieldspec::expand {

using syntax::Fragment;
using syntax::Tok;
using syntax::Token;

// A part of either side of a rule.
struct Piece {
  enum class Kind : std::uint8_t { kToken, kGroup, kVariable, kRepetition };
  static constexpr std::uint32_t kUnbound = ~0U;

  Kind kind = Kind::kToken;
  // The token itself, a group's opening delimiter, a variable's name or a repetition's operator.
  syntax::Token token = {};
  // A group's closing delimiter, a variable's `$` or a repetition's separator, if it has one.
  syntax::Token other = {};
  std::vector<Piece> children = {};
  syntax::Fragment fragment = syntax::Fragment::kNone;  // Of a variable in a matcher.
  std::uint32_t variable = kUnbound;                    // Its index among the matcher's.
};

// A state of the automaton that a matcher compiles to.
struct MatchStep {
  enum class Kind : std::uint8_t { kToken, kVariable, kEnter, kRepeat, kSeparator, kAccept };
  Kind kind = Kind::kAccept;
  const syntax::Token* token = nullptr;  // To be read, or the repetition's operator.
  syntax::Fragment fragment = syntax::Fragment::kNone;
  std::uint32_t depth = 0;  // How many repetitions are around it.
  // The variable that it binds, or those within the repetition that it enters.
  std::uint32_t first_variable = 0;
  std::uint32_t end_variable = 0;
  // For kEnter and kRepeat the step after the repetition, and for kSeparator its first step.
  std::uint32_t target = 0;
  std::uint32_t again = 0;  // For kRepeat: where the next round starts.
};

struct MacroRule {
  std::vector<Piece> matcher;
  std::vector<Piece> transcriber;
  std::vector<MatchStep> steps;
  std::uint32_t variable_count = 0;
};

// What a variable matched: one fragment, or one capture for each round of a repetition.
struct Capture {
  syntax::Fragment fragment = syntax::Fragment::kNone;  // kNone for a repetition.
  ast::Tokens tokens = {};
  std::vector<Capture> rounds = {};
};

struct RuleMatch {
  const MacroRule* rule;
  std::vector<Capture> captures;  // By variable.
};

std::vector<MacroRule> parse_rules(World& world, const ast::Item& definition);

// Only some tokens may follow each kind of fragment, so that the grammar can grow.
void check_follow_sets(const std::vector<Piece>& matcher);

std::vector<MatchStep> compile_matcher(const std::vector<Piece>& matcher);

// The first rule that matches.
RuleMatch match_rules(World& world, const std::vector<MacroRule>& rules,
                      const ast::MacroCall& call);

// `mark` describes the expansion; its parent is set for each token.
ast::Tokens transcribe(World& world, const RuleMatch& match, const Mark& mark);

}  // namespace fieldspec::expand
