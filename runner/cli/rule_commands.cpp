// The subcommands that show the rules: rules and explain.
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/judgement.h"
#include "runner/cases/annotations.h"
#include "runner/cli/commands.h"
#include "runner/error.h"

namespace fieldspec::cli {
namespace {

class RulesCommand : public Command {
 public:
  Usage usage() override {
    return {"rules",
            "List the rules, under their proposals and sections",
            {{"--spec", "S", &spec_, "Only the rules of this spec (default: all)"},
             {"--format", "F", &format_, "human (the default) or json", {"human", "json"}}}};
  }

  int run(Console& console) override {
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
