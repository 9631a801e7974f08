// Writes out the right side of a macro's rule.
#include <algorithm>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/syntax/cursor.h"

namespace fieldspec::expand {
namespace {

using syntax::Cursor;

// The tokens that one check's macros have produced.
struct OutputTally {
  std::uint64_t tokens = 0;
};

// How a fragment is passed on: kNone if as its bare tokens.
Fragment wrapping_of(Fragment fragment) {
  if (fragment == Fragment::kOldExpr) return Fragment::kExpr;
  if (fragment == Fragment::kOldPattern) return Fragment::kPattern;
  const bool is_bare = fragment == Fragment::kTree || fragment == Fragment::kIdent ||
                       fragment == Fragment::kLifetime;
  return is_bare ? Fragment::kNone : fragment;
}

class Transcriber {
 public:
  Transcriber(World& world, const RuleMatch& match, const Mark& mark)
      : world_(&world), match_(&match), mark_(mark), tally_(&world.scratch<OutputTally>()) {}

  ast::Tokens run() {
    write(match_->rule->transcriber);
    tally_->tokens += output_.size();
    const auto kept = world_->arena.copy(std::span<const Token>(output_));
    return {kept.data(), kept.data() + kept.size()};
  }

 private:
  void write(const std::vector<Piece>& pieces) {
    for (const Piece& piece : pieces) {
      switch (piece.kind) {
        case Piece::Kind::kToken:
          write_marked(piece.token);
          break;
        case Piece::Kind::kGroup:
          write_group(piece);
          break;
        case Piece::Kind::kVariable:
          write_variable(piece);
          break;
        case Piece::Kind::kRepetition:
          write_repetition(piece);
          break;
      }
      enforce(kMacroOutputLimit, tally_->tokens + output_.size(), mark_.call_site);
    }
  }

  MarkId marked(MarkId parent) {
    const auto known = std::ranges::find(marks_, parent, &std::pair<MarkId, MarkId>::first);
    if (known != marks_.end()) return known->second;
    mark_.parent = parent;
    return marks_.emplace_back(parent, world_->sources.add_mark(mark_)).second;
  }

  void write_marked(const Token& token) {
    MarkId& mark = output_.emplace_back(token).span.mark;
    const MarkId parent = mark;
    mark = marked(parent);
    if (token.kind != Tok::kDollarCrate || parent == 0) return;
    // In a macro that a macro defined, `$crate` still names the crate in which it was written.
    Mark inherited = world_->sources.mark(mark);
    inherited.crate = world_->sources.mark(parent).crate;
    if (inherited.crate != mark_.crate) mark = world_->sources.add_mark(inherited);
  }

  void close(std::size_t opening) {
    output_[opening].extent = static_cast<std::uint32_t>(output_.size() - 1 - opening);
  }

  void write_group(const Piece& group) {
    const std::size_t opening = output_.size();
    write_marked(group.token);
    write(group.children);
    write_marked(group.other);
    close(opening);
  }

  // What the variable stands for in the rounds in hand.
  [[nodiscard]] const Capture& current(const Piece& variable) const {
    const Capture* capture = &match_->captures[variable.variable];
    for (const std::size_t round : rounds_) {
      if (capture->fragment == Fragment::kNone) capture = &capture->rounds[round];
    }
    return *capture;
  }

  [[nodiscard]] Span span_of(const Piece& variable) {
    const Span span = world_->sources.join(variable.other.span, variable.token.span);
    return {span.lo, span.hi, marked(span.mark)};
  }

  void write_variable(const Piece& variable) {
    if (variable.variable == Piece::kUnbound) {
      write_marked(variable.other);
      write_marked(variable.token);
      return;
    }
    const Capture& capture = current(variable);
    if (capture.fragment == Fragment::kNone) {
      Cursor::reject(span_of(variable),
                     fmt::format("`${}` is still repeating at this depth", variable.token.text));
    }
    const Fragment wrapping = wrapping_of(capture.fragment);
    auto [first, last] = capture.tokens;
    if (wrapping == Fragment::kNone) {
      output_.insert(output_.end(), first, last);
      return;
    }
    if (first != last && first->fragment == wrapping && skip_tree(first) == last) {
      ++first;
      --last;
    }
    const std::size_t opening = output_.size();
    const Span span = span_of(variable);
    output_.push_back({.kind = Tok::kOpenFragment, .fragment = wrapping, .span = span});
    output_.insert(output_.end(), first, last);
    output_.push_back({.kind = Tok::kCloseFragment, .span = span});
    close(opening);
  }

  // All variables that repeat within `pieces` must do so equally often.
  void count_rounds(const std::vector<Piece>& pieces, std::optional<std::size_t>& count) {
    for (const Piece& piece : pieces) {
      count_rounds(piece.children, count);
      if (piece.variable == Piece::kUnbound) continue;
      const Capture& capture = current(piece);
      if (capture.fragment != Fragment::kNone) continue;
      if (count.value_or(capture.rounds.size()) != capture.rounds.size()) {
        Cursor::reject(span_of(piece),
                       fmt::format("`${}` repeats {} times, and another variable {}",
                                   piece.token.text, capture.rounds.size(), count.value_or(0)));
      }
      count = capture.rounds.size();
    }
  }

  void write_repetition(const Piece& repetition) {
    std::optional<std::size_t> count;
    count_rounds(repetition.children, count);
    const Span span = repetition.token.span;
    if (!count)
      Cursor::reject({span.lo, span.hi, marked(span.mark)},
                     "no variable repeats in this repetition");
    if (*count == 0 && repetition.token.kind == Tok::kPlus) {
      Cursor::reject({span.lo, span.hi, marked(span.mark)}, "this must repeat at least once");
    }
    for (std::size_t round = 0; round < *count; ++round) {
      if (round > 0 && repetition.other.kind != Tok::kEnd) write_marked(repetition.other);
      rounds_.push_back(round);
      write(repetition.children);
      rounds_.pop_back();
    }
  }

  World* world_;
  const RuleMatch* match_;
  Mark mark_;
  OutputTally* tally_;
  std::vector<std::pair<MarkId, MarkId>> marks_;  // From a token's mark to its mark in the output.
  std::vector<std::size_t> rounds_;               // Of each repetition in hand, outermost first.
  std::vector<Token> output_;
};

}  // namespace

ast::Tokens transcribe(World& world, const RuleMatch& match, const Mark& mark) {
  return Transcriber(world, match, mark).run();
}

}  // namespace fieldspec::expand
