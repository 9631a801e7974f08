// Values whose fields borrow one another.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <vector>

#include "reports/text.h"
#include "runner/search/flow.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

// What a field can be. `@` is a `&Loud`.
struct Holder {
  std::string_view type;
  std::string_view value;
  std::string_view update = {};  // Gives the field `$` a new borrow through a shared reference.
};

constexpr Holder kLender{"Loud", "Loud(#)"};
constexpr auto kHolders = std::to_array<Holder>({
    {"Watch<'a>", "Watch(@)"},
    {"Watch<'a>", "Watch(@)"},
    {"&'a Loud", "@"},
    {"Box<Watch<'a>>", "Box::new(Watch(@))"},
    {"Cell<Option<Watch<'a>>>", "Cell::new(None)", "$.set(Some(Watch(@)));"},
    {"Cell<Option<&'a Loud>>", "Cell::new(None)", "$.set(Some(@));"},
});

class SiblingProgram {
 public:
  explicit SiblingProgram(Random& random) : random_(&random) {
    fields_ = {&kLender, &random.among(kHolders)};
    for (std::size_t more = random.below(3); more > 0; --more) {
      fields_.push_back(random.percent(35) ? &kLender : &random.among(kHolders));
    }
    random.shuffle(fields_);
    // The first two fields may form a pair of their own.
    is_nested_ = fields_.size() > 2 && random.percent(35);
    is_named_ = random.percent(50);
  }

  std::string text() {
    const std::string types =
        shape([&](std::size_t field) { return std::string(fields_[field]->type); });
    std::string body = "let outer = Loud(0);\nlet mut p: ";
    body += (is_named_ ? "P" : replace_all(types, "'a", "'_")) + ";\n";
    body += build();
    for (std::size_t steps = random_->below(4); steps > 0; --steps) body += step();
    return whole_program(
        "use std::cell::Cell;\n" + (is_named_ ? fmt::format("struct P<'a>{};\n", types) : ""),
        body + "println!(\"end\");\n");
  }

 private:
  template <class Part>
  [[nodiscard]] std::string shape(const Part& part) const {
    std::vector<std::string> parts;
    for (std::size_t field = 0; field < fields_.size(); ++field) parts.push_back(part(field));
    if (is_nested_) {
      parts[1] = fmt::format("({}, {})", parts[0], parts[1]);
      parts.erase(parts.begin());
    }
    return fmt::format("({})", fmt::join(parts, ", "));
  }

  [[nodiscard]] std::string place(std::size_t field) const {
    if (!is_nested_) return fmt::format("p.{}", field);
    return field < 2 ? fmt::format("p.0.{}", field) : fmt::format("p.{}", field - 1);
  }

  // A borrow of a sibling, or one that a sibling already holds, or of something else.
  std::string borrow(bool may_be_indirect) {
    std::vector<std::string> choices = {"&outer"};
    for (std::size_t field = 0; field < fields_.size(); ++field) {
      if (fields_[field] == &kLender) choices.insert(choices.end(), 3, "&" + place(field));
      if (may_be_indirect && fields_[field]->value == "@")
        choices.insert(choices.end(), 3, place(field));
    }
    return random_->among(choices);
  }

  std::string value(std::size_t field, const std::string& borrowed) {
    return replace_all(replace_all(fields_[field]->value, "#", std::to_string(++numbers_)), "@",
                       borrowed);
  }

  std::string write(std::size_t field) {
    return fmt::format("{} = {};\n", place(field), value(field, borrow(false)));
  }

  std::string write_whole() {
    return fmt::format("p = {}{};\n", is_named_ ? "P" : "",
                       shape([&](std::size_t field) { return value(field, "&outer"); }));
  }

  std::string write_piecemeal() {
    std::string lines;
    for (const bool lends : {true, false}) {
      for (std::size_t field = 0; field < fields_.size(); ++field) {
        if ((fields_[field] == &kLender) == lends) lines += write(field);
      }
    }
    return lines;
  }

  std::string branch(const std::string& then, const std::string& otherwise) {
    return fmt::format("if flag({}) {{\n{}}} else {{\n{}}}\n", random_->percent(50), indented(then),
                       indented(otherwise));
  }

  std::string build() {
    const std::string whole = write_whole();
    std::string piecemeal = write_piecemeal();
    switch (random_->below(8)) {
      case 0:
        return branch(piecemeal, whole);
      case 1:
        return whole + "drop(p);\n" + piecemeal;
      case 2:
        return whole + branch("drop(p);\n" + piecemeal + "return;\n", "");
      case 3:
        return branch(piecemeal, "") + whole;
      default:
        return piecemeal;
    }
  }

  std::string step() {
    const std::size_t field = random_->below(fields_.size());
    if (!fields_[field]->update.empty()) {
      return replace_all(replace_all(fields_[field]->update, "$", place(field)), "@",
                         borrow(true)) +
             "\n";
    }
    switch (random_->below(8)) {
      case 0:
        return branch("panic!();\n", "");
      case 1:
        return fmt::format("drop({});\n", random_->percent(30) ? "p" : place(field));
      case 2:
        return "let _whole = &p;\n";
      case 3:
        if (!is_nested_) return "";
        return "drop(p.0);\n" + write_pair();
      default:
        return fields_[field] == &kLender ? fmt::format("println!(\"{{}}\", {}.0);\n", place(field))
                                          : write(field);
    }
  }

  std::string write_pair() {
    const std::size_t first = fields_[0] == &kLender ? 0 : 1;
    const std::string line = write(first);
    return line + write(1 - first);
  }

  Random* random_;
  std::vector<const Holder*> fields_;
  bool is_nested_ = false;
  bool is_named_ = false;
  int numbers_ = 0;
};

}  // namespace

std::string random_flow_siblings(Random& random) { return SiblingProgram(random).text(); }

}  // namespace fieldspec::search
