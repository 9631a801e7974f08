#include "runner/search/flow.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

// The variable, or a part of it.
struct Part {
  std::string place;
  std::string type = {};
  std::string value = {};  // Each `#` is a new number.
  std::size_t first = 0;   // The range of the leaves in it.
  std::size_t last = 0;
  bool is_copy = true;
};

enum class Held : std::uint8_t { kNo, kMaybe, kYes };

class Story {
 public:
  Story(Random& random, const Dialect& dialect)
      : random_(&random), is_piecemeal_(dialect.builds_piecemeal), is_mut_(random.percent(65)) {}

  std::string tell(bool is_twisted) {
    const Part whole = add_part("p", 0);
    const std::size_t length = 2 + random_->below(5);
    const std::size_t twist = is_twisted ? random_->below(length + 1) : length + 1;
    const bool is_inferred = is_piecemeal_ && random_->percent(15);
    std::string body =
        fmt::format("let {}p{};\n", is_mut_ ? "mut " : "", is_inferred ? "" : ": " + whole.type);
    if (!is_piecemeal_ || random_->percent(10)) body += write(whole);
    for (std::size_t i = 0; i < length; ++i) body += i == twist ? careless_step() : step(0);
    if (twist != length) body += is_piecemeal_ ? finish() : "";
    if (is_inferred || twist == length || (is_all(whole, Held::kYes) && random_->percent(70))) {
      body += fmt::format("let whole: {} = p;\nprintln!(\"{{:?}}\", whole);\n", whole.type);
    }
    return whole_program(items_, body + "println!(\"end\");\n");
  }

 private:
  Part add_part(const std::string& place, int depth) {
    Part part{.place = place, .first = held_.size()};
    if (depth == 0 || (depth < 3 && random_->percent(20))) {
      add_children(part, depth);
    } else {
      part.is_copy = random_->percent(35);
      part.type = part.is_copy ? "i32" : "Loud";
      part.value = part.is_copy ? "#" : "Loud(#)";
      held_.push_back(Held::kNo);
      is_spent_.push_back(false);
    }
    part.last = held_.size();
    return parts_.emplace_back(std::move(part));
  }

  void add_children(Part& part, int depth) {
    const bool is_named = random_->percent(55);
    const bool is_tuple = !is_named && random_->percent(50);
    const std::size_t count = 1 + random_->below(3);
    std::string types;
    std::string values;
    for (std::size_t i = 0; i < count; ++i) {
      const std::string name = fmt::format("{}{}", is_named ? "f" : "", i);
      const Part child = add_part(part.place + "." + name, depth + 1);
      const std::string label = is_named ? name + ": " : "";
      types += label + child.type + ", ";
      values += label + child.value + ", ";
      part.is_copy = part.is_copy && child.is_copy && is_tuple;
    }
    const std::string name = is_tuple ? "" : fmt::format("T{}", parts_.size());
    const auto enclosed = [&](const std::string& list) {
      return name + (is_named ? " { " + list + "}" : "(" + list + ")");
    };
    part.type = is_tuple ? enclosed(types) : name;
    part.value = enclosed(values);
    if (!is_tuple)
      items_ +=
          fmt::format("#[derive(Debug)]\nstruct {}{}\n", enclosed(types), is_named ? "" : ";");
  }

  [[nodiscard]] bool is_all(const Part& part, Held state) const {
    return std::ranges::all_of(std::span(held_).subspan(part.first, part.last - part.first),
                               [&](Held held) { return held == state; });
  }

  // Stable Rust writes a part only while what is around it has not been moved as a whole.
  [[nodiscard]] bool can_write(const Part& part) const {
    if (is_mut_) return is_piecemeal_ || &part == &parts_.back() || !has_lost_whole_;
    for (std::size_t leaf = part.first; leaf < part.last; ++leaf) {
      if (is_spent_[leaf]) return false;
    }
    return true;
  }

  void set(const Part& part, Held state) {
    for (std::size_t leaf = part.first; leaf < part.last; ++leaf) {
      held_[leaf] = state;
      is_spent_[leaf] = true;
    }
  }

  std::string write(const Part& part) {
    set(part, Held::kYes);
    std::string value;
    for (const char letter : part.value)
      value += letter == '#' ? std::to_string(++numbers_) : std::string(1, letter);
    return fmt::format("{} = {};\n", part.place, value);
  }

  static std::string read(const Part& part) {
    return fmt::format("println!(\"{{:?}}\", {});\n", part.place);
  }

  std::string take(const Part& part) {
    if (!part.is_copy) set(part, Held::kNo);
    has_lost_whole_ = has_lost_whole_ || (part.type != "Loud" && !part.is_copy);
    return fmt::format("drop({});\n", part.place);
  }

  static std::string borrow(const Part& part, bool is_mut, const std::string& meanwhile) {
    return fmt::format("let r = &{}{};\n{}println!(\"{{:?}}\", r);\n", is_mut ? "mut " : "",
                       part.place, meanwhile);
  }

  std::string simple_step(const Part& part) {
    if (!is_all(part, Held::kYes)) return can_write(part) ? write(part) : "";
    switch (random_->below(4)) {
      case 0:
        return read(part);
      case 1:
        return can_write(part) ? write(part) : read(part);
      case 2:
        return take(part);
      default: {
        const Part& other = random_->among(parts_);
        const bool is_apart = other.last <= part.first || part.last <= other.first;
        const bool is_mut = is_mut_ && random_->percent(50);
        return borrow(part, is_mut, is_apart ? simple_step(other) : "");
      }
    }
  }

  std::string careless_step() {
    const Part& part = random_->among(parts_);
    switch (random_->below(6)) {
      case 0:
        return read(part);
      case 1:
        return write(part);
      case 2:
        return take(part);
      case 3:
        return borrow(part, true, "");
      case 4:
        return "for _ in [0, 1] {\n" + indented(simple_step(part)) + "}\n";
      default:
        return borrow(part, false, simple_step(part));
    }
  }

  void join(const std::vector<Held>& other) {
    for (std::size_t leaf = 0; leaf < held_.size(); ++leaf) {
      if (held_[leaf] != other[leaf]) held_[leaf] = Held::kMaybe;
    }
  }

  std::string branch(int depth) {
    const bool is_taken = random_->percent(50);
    const std::vector<Held> before = held_;
    std::string then;
    std::string otherwise;
    if (const Part& part = random_->among(parts_);
        can_write(part) && (!is_mut_ || random_->percent(30))) {
      then = write(part);
      otherwise = write(part);
    } else if (is_mut_) {
      then = step(depth + 1);
      const std::vector<Held> after = std::exchange(held_, before);
      otherwise = step(depth + 1);
      join(after);
    }
    return fmt::format("if flag({}) {{\n{}}} else {{\n{}}}\n", is_taken, indented(then),
                       indented(otherwise));
  }

  std::string repetition() {
    const Part& part = random_->among(parts_);
    if (!can_write(part)) return "";
    const std::vector<Held> before = held_;
    std::string lines = write(part);
    if (!is_mut_) return "loop {\n" + indented(lines + "break;\n") + "}\n";
    if (random_->percent(50)) lines += take(part);
    join(before);
    return "for _ in [0, 1] {\n" + indented(lines) + "}\n";
  }

  std::string step(int depth) {
    const std::size_t choice = depth < 2 ? random_->below(12) : 4;
    if (choice < 2) return branch(depth);
    if (choice == 2) return repetition();
    if (choice == 3) {
      const bool leaves = random_->percent(40);
      return fmt::format("if flag({}) {{ {}; }}\n", leaves,
                         random_->one_of({"return", "panic!()"}));
    }
    return simple_step(random_->among(parts_));
  }

  std::string finish() {
    std::string lines;
    for (const Part& part : parts_) {
      if (!is_all(part, Held::kYes) && can_write(part)) lines += write(part);
    }
    return lines;
  }

  Random* random_;
  bool is_piecemeal_;
  bool is_mut_;
  bool has_lost_whole_ = false;
  int numbers_ = 0;
  std::string items_;
  std::vector<Part> parts_;     // Each after the parts in it.
  std::vector<Held> held_;      // For each leaf.
  std::vector<bool> is_spent_;  // Whether some path has written the leaf.
};

}  // namespace

std::string whole_program(const std::string& items, const std::string& body) {
  const std::string code = fmt::format("{}fn main() {{\n{}}}\n", items, indented(body));
  return helpers_for(code) + code;
}

std::string random_flow(Random& random, const Dialect& dialect, bool is_twisted) {
  return Story(random, dialect).tell(is_twisted);
}

}  // namespace fieldspec::search
