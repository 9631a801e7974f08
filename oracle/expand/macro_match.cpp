// Matches a call against a macro's rules. A matcher is an automaton that reads one token at a time
// and never backtracks: where it could start a fragment, it must have no other way on.
#include <algorithm>

#include "oracle/base/limits.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

class StepCompiler {
 public:
  std::vector<MatchStep> compile(const std::vector<Piece>& matcher) {
    add(matcher, 0);
    steps_.emplace_back();
    return std::move(steps_);
  }

 private:
  using Kind = MatchStep::Kind;

  [[nodiscard]] std::uint32_t next() const { return static_cast<std::uint32_t>(steps_.size()); }

  void add(const std::vector<Piece>& pieces, std::uint32_t depth) {
    for (const Piece& piece : pieces) {
      if (piece.kind == Piece::Kind::kRepetition) {
        add_repetition(piece, depth);
      } else if (piece.kind == Piece::Kind::kVariable) {
        steps_.push_back(
            {Kind::kVariable, &piece.token, piece.fragment, depth, variables_, variables_ + 1});
        ++variables_;
      } else {
        steps_.push_back({Kind::kToken, &piece.token});
        add(piece.children, depth);
        if (piece.kind == Piece::Kind::kGroup) steps_.push_back({Kind::kToken, &piece.other});
      }
    }
  }

  void add_repetition(const Piece& piece, std::uint32_t depth) {
    const std::uint32_t enter = next();
    steps_.push_back({Kind::kEnter, &piece.token, Fragment::kNone, depth, variables_});
    add(piece.children, depth + 1);
    const std::uint32_t repeat = next();
    const bool has_separator = piece.other.kind != Tok::kEnd;
    steps_.push_back({.kind = Kind::kRepeat,
                      .token = &piece.token,
                      .again = (has_separator ? repeat : enter) + 1});
    if (has_separator)
      steps_.push_back({.kind = Kind::kSeparator, .token = &piece.other, .target = enter + 1});
    steps_[enter].end_variable = variables_;
    steps_[enter].target = steps_[repeat].target = next();
  }

  std::vector<MatchStep> steps_;
  std::uint32_t variables_ = 0;
};

bool is_signed_literal(ast::Tokens tokens) {
  if (tokens.first->kind == Tok::kMinus) ++tokens.first;
  if (skip_tree(tokens.first) != tokens.last) return false;
  if (tokens.first->fragment == Fragment::kExpr)
    return is_signed_literal(syntax::inside(tokens.first));
  return is_literal(tokens.first->kind) || tokens.first->fragment == Fragment::kLiteral;
}

bool may_begin(Fragment fragment, const syntax::Cursor& input) {
  const Token& token = input.token();
  const Tok kind = token.kind;
  const bool is_name = is_word(kind) || kind == Tok::kUnderscore;
  switch (fragment) {
    case Fragment::kOldExpr:
      return can_begin_expr(token) && kind != Tok::kLet && kind != Tok::kConst;
    case Fragment::kExpr:
      return (can_begin_expr(token) && kind != Tok::kLet) || kind == Tok::kUnderscore;
    case Fragment::kType:
      return can_begin_type(token);
    case Fragment::kIdent:
      return is_word(kind);
    case Fragment::kLifetime:
      return kind == Tok::kLifetime;
    case Fragment::kLiteral:
      return is_literal(kind) || kind == Tok::kMinus || input.at(Fragment::kLiteral) ||
             (input.at(Fragment::kExpr) && is_signed_literal(syntax::inside(input.position())));
    case Fragment::kVisibility:
      return is_name || kind == Tok::kComma || kind == Tok::kOpenFragment || can_begin_type(token);
    case Fragment::kBlock:
      return kind == Tok::kOpenBrace || input.at(Fragment::kBlock) || input.at(Fragment::kStmt) ||
             input.at(Fragment::kExpr) || input.at(Fragment::kLiteral);
    case Fragment::kPath:
    case Fragment::kMeta:
      return is_name || kind == Tok::kPathSep ||
             (kind == Tok::kOpenFragment && !input.at(Fragment::kItem) &&
              !input.at(Fragment::kBlock) && !input.at(Fragment::kVisibility));
    case Fragment::kPattern:
    case Fragment::kOldPattern:
      return can_begin_pattern(token) || (kind == Tok::kOr && fragment == Fragment::kPattern);
    default:
      return kind != Tok::kEnd && !is_closing(kind);
  }
}

void skip_fragment(syntax::Parser& input, Fragment fragment) {
  switch (fragment) {
    case Fragment::kBlock:
      input.parse_block();
      break;
    case Fragment::kExpr:
    case Fragment::kOldExpr:
      input.parse_expr();
      break;
    case Fragment::kItem:
      input.parse_item(syntax::ItemPlace::kFree);
      break;
    case Fragment::kLiteral:
      input.parse_signed_literal();
      break;
    case Fragment::kMeta:
      input.parse_attribute_content();
      break;
    case Fragment::kPattern:
      input.parse_pattern();
      break;
    case Fragment::kOldPattern:
      input.parse_single_pattern();
      break;
    case Fragment::kPath:
      input.parse_path(syntax::PathStyle::kType);
      break;
    case Fragment::kStmt:
      input.parse_bare_statement();
      break;
    case Fragment::kType:
      input.parse_type();
      break;
    case Fragment::kVisibility:
      input.parse_visibility(true);
      break;
    default:
      input.skip_tree();
  }
}

class Matcher {
 public:
  Matcher(World& world, const MacroRule& rule, const ast::MacroCall& call)
      : world_(&world), rule_(&rule), input_(world, call.tokens, call.span) {
    input_.only_recognise();
  }

  // Where matching stopped.
  [[nodiscard]] const syntax::Cursor& input() const { return input_; }

  std::optional<RuleMatch> run() {
    ready_ = {{0, kNoEvent}};
    while (true) {
      advance_threads();
      const std::size_t ways = accepted_.size() + at_fragment_.size() + after_token_.size();
      if (ways == 0) return std::nullopt;
      if (ways > 1 && ways != after_token_.size()) {
        syntax::Cursor::reject(input_.token().span,
                               "the macro's rule could read this in more than one way");
      }
      if (!accepted_.empty()) return RuleMatch{rule_, captures(accepted_.front())};
      if (at_fragment_.empty()) {
        ready_.swap(after_token_);
        input_.bump();
      } else {
        read_fragment(at_fragment_.front());
        at_fragment_.clear();
      }
    }
  }

 private:
  static constexpr std::size_t kNoEvent = ~std::size_t{0};

  // Threads share their past: each knows the last repetition that it entered or fragment it read.
  struct Event {
    std::size_t previous;
    const MatchStep* step;
    ast::Tokens tokens;
  };
  struct Thread {
    std::uint32_t step;
    std::size_t last_event;
  };

  // Takes every thread as far as it can go without reading.
  void advance_threads() {
    while (!ready_.empty()) {
      const Thread thread = ready_.back();
      ready_.pop_back();
      // Nested repetitions can multiply the threads without bound.
      enforce(kMacroOutputLimit, events_.size() + ready_.size() + after_token_.size(),
              input_.token().span);
      advance(thread, rule_->steps[thread.step]);
    }
  }

  void advance(Thread thread, const MatchStep& step) {
    using Kind = MatchStep::Kind;
    const Token& token = input_.token();
    switch (step.kind) {
      case Kind::kToken:
      case Kind::kSeparator:
        if (token.kind == step.token->kind && token.text == step.token->text &&
            token.is_raw == step.token->is_raw) {
          after_token_.push_back(
              {step.kind == Kind::kToken ? thread.step + 1 : step.target, thread.last_event});
        }
        break;
      case Kind::kVariable:
        if (may_begin(step.fragment, input_)) at_fragment_.push_back(thread);
        break;
      case Kind::kEnter:
        thread.last_event = record(thread, {});
        if (step.token->kind != Tok::kPlus) ready_.push_back({step.target, thread.last_event});
        ready_.push_back({thread.step + 1, thread.last_event});
        break;
      case Kind::kRepeat:
        ready_.push_back({step.target, thread.last_event});
        if (step.token->kind != Tok::kQuestion) ready_.push_back({step.again, thread.last_event});
        break;
      case Kind::kAccept:
        if (token.kind == Tok::kEnd) accepted_.push_back(thread);
        break;
    }
  }

  std::size_t record(Thread thread, ast::Tokens tokens) {
    events_.push_back({thread.last_event, &rule_->steps[thread.step], tokens});
    return events_.size() - 1;
  }

  void read_fragment(Thread thread) {
    const Token* first = input_.position();
    const std::optional<Token> remnant =
        input_.is_mid_token() ? std::optional(input_.token()) : std::nullopt;
    skip_fragment(input_, rule_->steps[thread.step].fragment);
    ast::Tokens tokens{first, input_.position()};
    if (remnant || input_.is_mid_token()) tokens = split_tokens(tokens, remnant);
    ready_.push_back({thread.step + 1, record(thread, tokens)});
  }

  // A type may end within a token such as `>>`, and the next fragment start there.
  ast::Tokens split_tokens(ast::Tokens tokens, const std::optional<Token>& remnant) {
    std::vector<Token> copy(tokens.first, tokens.last);
    if (remnant && !copy.empty()) copy.front() = *remnant;
    if (input_.is_mid_token()) {
      const std::string_view whole = spelling(tokens.last->kind);
      const std::size_t size = whole.size() - spelling(input_.token().kind).size();
      copy.push_back(
          {.kind = syntax::punctuation_kind(whole.substr(0, size)), .span = tokens.last->span});
    }
    const auto kept = world_->arena.copy(std::span<const Token>(copy));
    return {kept.data(), kept.data() + kept.size()};
  }

  [[nodiscard]] std::vector<Capture> captures(Thread thread) const {
    std::vector<const Event*> past;
    for (std::size_t i = thread.last_event; i != kNoEvent; i = events_[i].previous)
      past.push_back(&events_[i]);
    std::ranges::reverse(past);
    std::vector<Capture> captures(rule_->variable_count);
    for (const Event* event : past) {
      const MatchStep& step = *event->step;
      for (std::uint32_t variable = step.first_variable; variable < step.end_variable; ++variable) {
        Capture* capture = &captures[variable];
        for (std::uint32_t level = 1; level < step.depth; ++level)
          capture = &capture->rounds.back();
        if (step.depth > 0) capture = &capture->rounds.emplace_back();
        *capture = {step.fragment, event->tokens};
      }
    }
    return captures;
  }

  World* world_;
  const MacroRule* rule_;
  syntax::Parser input_;
  std::vector<Event> events_;
  std::vector<Thread> ready_;
  std::vector<Thread> after_token_;
  std::vector<Thread> at_fragment_;
  std::vector<Thread> accepted_;
};

}  // namespace

std::vector<MatchStep> compile_matcher(const std::vector<Piece>& matcher) {
  return StepCompiler().compile(matcher);
}

RuleMatch match_rules(World& world, const std::vector<MacroRule>& rules,
                      const ast::MacroCall& call) {
  const Token* furthest = nullptr;
  Token unexpected;
  for (const MacroRule& rule : rules) {
    Matcher matcher(world, rule, call);
    if (std::optional<RuleMatch> match = matcher.run()) return std::move(*match);
    if (furthest == nullptr || matcher.input().position() > furthest) {
      furthest = matcher.input().position();
      unexpected = matcher.input().token();
    }
  }
  syntax::Cursor::reject(unexpected.span,
                         fmt::format("no rule of `{}!` expects {} here",
                                     call.path.segments.back().name.name, describe(unexpected)));
}

}  // namespace fieldspec::expand
