// The subcommands that show the rules: rules and explain.
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/judgement.h"
#include "runner/book/chapter.h"
#include "runner/cases/annotations.h"
#include "runner/cli/commands.h"
#include "runner/error.h"

namespace fieldspec::cli {
namespace {

class RulesCommand : public Command {
 public:
  Usage usage() override {
    return {"rules",
            "List the rules, or write them as a chapter",
            {{"--spec", "S", &spec_,
              "Only the rules of this spec (default: all, or rfc3681 for a chapter)"},
             {"--format",
              "F",
              &format_,
              "human (the default), json, markdown or reference",
              {"human", "json", "markdown", "reference"}}},
            "`markdown` writes a chapter: the grammar, and the rules as joined, with examples.\n"
            "`reference` writes it in the conventions of the Rust Reference.\n\n"
            "  fieldspec rules --spec rfc3681+rustc-quirks --format markdown > what-rustc-does.md\n"
            "  fieldspec rules --format reference > chapter.md\n"
            "  RUSTC_BOOTSTRAP=1 rustdoc --test chapter.md"};
  }

  int run(Console& console) override {
    if (format_ == "markdown" || format_ == "reference") {
      const book::Chapter chapter = book::make_chapter(spec_.value_or(Spec().name()));
      console.print(format_ == "markdown" ? render_markdown(chapter) : render_reference(chapter));
      return kExitHolds;
    }
    const std::vector<const Rule*> rules = spec_ ? Spec::parse(*spec_).rules() : all_rules();
    console.print(format_ == "json" ? dump_json(rules_json(rules))
                                    : render_rules(rules, console.style()));
    return kExitHolds;
  }

 private:
  std::optional<std::string> spec_;
  std::string format_ = "human";
};

class ExplainCommand : public Command {
 public:
  Usage usage() override {
    return {"explain",
            "Show one rule: its statement, its source, and how the text is read",
            {{"RULE", "", &id_, "A rule's id, such as rfc3681.rest.privacy", {}, true}}};
  }

  int run(Console& console) override {
    const Rule* rule = find_rule(id_);
    if (rule == nullptr) throw RunnerError(unknown_rule(id_));
    console.print(render_rule(*rule, console.style()));
    return kExitHolds;
  }

 private:
  std::string id_;
};

}  // namespace

std::unique_ptr<Command> rules_command() { return std::make_unique<RulesCommand>(); }
std::unique_ptr<Command> explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace fieldspec::cli
