// Rules and the proposals that state them, as data.
#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/error_kind.h"

namespace fieldspec {

enum class Strength : std::uint8_t {
  kRequired,
  kProposed,  // Only a non-normative section states it.
};

// How stable rustc can check a rule, given a rewriting of the program that does not consult it.
enum class Refereeing : std::uint8_t {
  kNone,   // It cannot: the rewriting would have to apply the rule itself.
  kPlain,  // The rewriting keeps the error, or the behaviour. A test shows that for each rule.
  // No rule has these. They are released names.
  kWithPrivacy,
  kWithoutCoercion,
  kEveryPartWritten,
};

struct Rule {
  std::string_view id;
  std::string_view section;  // The heading in the proposal's text.
  std::string_view statement;
  std::string_view code = {};  // The error code, where one code serves the whole rule.
  Strength strength = Strength::kRequired;
  std::string_view note = {};    // How an unclear place in the text is read.
  const Rule* waives = nullptr;  // While this rule is in force, breaking that one is no error.
  // A program that breaks it still has a meaning, and so is checked to the end.
  bool keeps_meaning = false;
  // It keeps safe code from reading what is not there. See `CheckOptions::runs_unguarded`.
  bool guards_memory = false;
  Refereeing refereeing = Refereeing::kNone;  // Read it through `refereeing_of`.
  // Of a quirk: the versions of rustc on which it was seen, oldest first and with spaces between.
  std::string_view seen_on = {};
  std::string_view issue = {};  // Its upstream issue, if one is known: `rust-lang/rust#146496`.
  // The kind of its errors, unless a phase names one.
  ErrorKind error = kind_with_code(code);

  // The name of the proposal that states the rule.
  [[nodiscard]] constexpr std::string_view spec() const { return id.substr(0, id.find('.')); }
};

// A heading of a proposal's text. Its rules are those that name it; `remark` says why it has none.
struct Section {
  std::string_view heading;
  std::string_view remark = {};
};

// A place where a text is silent or at odds with itself.
struct Question {
  enum class Kind : std::uint8_t { kOpen, kContradiction };
  Kind kind;
  std::string_view section;
  std::string_view question;
  std::string_view reading;
  const Rule* rule;  // The rule that carries the reading: its cases are the question's cases.
};

struct Hooks;

struct Proposal {
  std::string_view name;
  std::string_view title;
  std::span<const Rule* const> rules;
  std::span<const Section> sections;
  std::span<const Question> questions;
  void (*amend)(Hooks&);                // Installs the proposal's answers at the named points.
  std::string_view rivalry = {};        // Proposals that share this text cannot be joined.
  const Proposal* builds_on = nullptr;  // Must be part of any spec that names this one.
  // A future possibility of `builds_on`, which a spec must then name too. No tool is held to one.
  bool is_future = false;
};

// Every proposal, `stable` first, in the order in which they amend one another.
std::span<const Proposal* const> all_proposals();
std::vector<const Rule*> all_rules();
const Rule* find_rule(std::string_view id);

std::string_view to_string(Strength strength);

// Every rule of stable Rust can be checked by rustc. A proposal's rule says whether it can.
Refereeing refereeing_of(const Rule& rule);

class SpecError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

// Stable Rust with some proposals joined to it.
class Spec {
 public:
  // The default spec, `rfc3681`.
  Spec();

  // Reads `a+b+c`. Throws SpecError for an unknown name, a join of rivals, or a future possibility
  // without its proposal.
  static Spec parse(std::string_view text);

  // The canonical spelling: `rfc3681+rfc3683`, whichever order was written.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] const std::vector<const Proposal*>& proposals() const { return proposals_; }
  [[nodiscard]] bool includes(std::string_view proposal) const;
  [[nodiscard]] std::vector<const Rule*> rules() const;

  friend bool operator==(const Spec&, const Spec&) = default;

 private:
  explicit Spec(std::vector<const Proposal*> proposals);

  std::vector<const Proposal*> proposals_;  // `stable` first.
};

}  // namespace fieldspec
