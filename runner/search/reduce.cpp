#include "runner/search/reduce.h"

#include <set>

#include "runner/search/edits.h"
#include "runner/system/digest.h"

namespace fieldspec::search {
namespace {

class Reducer {
 public:
  Reducer(Program program, const Spec& spec,
          const std::function<bool(const Program&)>& is_interesting)
      : best_(std::move(program)), spec_(spec), is_interesting_(is_interesting) {}

  Program run() {
    for (bool has_shrunk = true; has_shrunk;) {
      has_shrunk = drop_dependencies();
      for (std::size_t crate = 0; crate <= best_.dependencies.size(); ++crate) {
        const auto find_edits = [&](const CrateSource& source) {
          return shrinking_edits(source, spec_);
        };
        has_shrunk = sweep(crate, find_edits) || has_shrunk;
      }
    }
    for (std::size_t crate = 0; crate <= best_.dependencies.size(); ++crate) {
      while (sweep(crate, [](const CrateSource& source) { return folding_edits(source.text); })) {
      }
      try_text(crate, reindented(crate_in(best_, crate).text));
    }
    return best_;
  }

 private:
  static CrateSource& crate_in(Program& program, std::size_t number) {
    return number == 0 ? program.root : program.dependencies[number - 1];
  }

  bool try_program(Program candidate) {
    Digest digest;
    digest.add(candidate.root.text);
    for (const CrateSource& crate : candidate.dependencies) digest.add(crate.text);
    if (!tried_.insert(digest.hex()).second || !is_interesting_(candidate)) return false;
    best_ = std::move(candidate);
    return true;
  }

  bool try_text(std::size_t crate, std::string text) {
    Program candidate = best_;
    if (crate_in(candidate, crate).text == text) return false;
    crate_in(candidate, crate).text = std::move(text);
    return try_program(std::move(candidate));
  }

  // After a success the edits are found anew, and the sweep goes on from the same rank: those
  // before it have just failed, and are likely to fail again.
  bool sweep(std::size_t crate, const auto& find_edits) {
    bool has_shrunk = false;
    std::vector<Edit> edits = find_edits(crate_in(best_, crate));
    for (std::size_t next = 0; next < edits.size();) {
      if (try_text(crate, edited(crate_in(best_, crate).text, edits[next]))) {
        has_shrunk = true;
        edits = find_edits(crate_in(best_, crate));
      } else {
        ++next;
      }
    }
    return has_shrunk;
  }

  // The last dependency goes, or becomes a module of the root.
  bool drop_dependencies() {
    if (best_.dependencies.empty()) return false;
    Program candidate = best_;
    const CrateSource last = std::move(candidate.dependencies.back());
    candidate.dependencies.pop_back();
    if (try_program(candidate)) return true;
    candidate.root.text += "mod " + last.name + " {\n" + last.text + "}\n";
    return try_program(std::move(candidate));
  }

  Program best_;
  const Spec& spec_;
  const std::function<bool(const Program&)>& is_interesting_;
  std::set<std::string> tried_;
};

}  // namespace

std::size_t size_of(const Program& program) {
  std::size_t size = program.root.text.size();
  for (const CrateSource& crate : program.dependencies) size += crate.text.size();
  return size;
}

Program reduce_program(Program program, const Spec& spec,
                       const std::function<bool(const Program&)>& is_interesting) {
  return Reducer(std::move(program), spec, is_interesting).run();
}

Disagreement reduce(Disagreement disagreement, Arbiter& arbiter,
                    const std::function<void(const Disagreement&)>& on_step) {
  const bool is_news = arbiter.explaining_quirks(disagreement).empty();
  Case candidate = disagreement.subject;
  reduce_program(candidate.program, candidate.spec, [&](const Program& program) {
    candidate.program = program;
    std::optional<Disagreement> smaller = arbiter.recurrence(disagreement, candidate);
    if (!smaller || (is_news && !arbiter.explaining_quirks(*smaller).empty())) return false;
    disagreement = std::move(*smaller);
    if (on_step) on_step(disagreement);
    return true;
  });
  return disagreement;
}

}  // namespace fieldspec::search
