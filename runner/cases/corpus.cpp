// Reading the cases of a corpus, naming them, and choosing among them.
#include "runner/cases/corpus.h"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

#include "reports/text.h"
#include "runner/cases/discovery.h"
#include "runner/error.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

// The dialect of each folder: the one that is asked for, or else its fieldspec.toml's.
class FolderDialects {
 public:
  explicit FolderDialects(std::optional<Dialect> chosen) : chosen_(chosen) {}

  Dialect of(const CaseFile& file) {
    if (chosen_) return *chosen_;
    const fs::path folder = (file.root / file.name).parent_path();
    const auto [known, is_new] = known_.try_emplace(folder, Dialect::kFieldspec);
    if (!is_new) return known->second;
    if (const std::optional<fs::path> config = find_above(folder, "fieldspec.toml")) {
      known->second = configured_dialect(*config).value_or(Dialect::kFieldspec);
    }
    return known->second;
  }

 private:
  std::optional<Dialect> chosen_;
  std::map<fs::path, Dialect> known_;
};

std::vector<Case> read_cases(const fs::path& file, Dialect dialect) {
  try {
    return parse_cases(read_file(file), file, dialect);
  } catch (const InputError& error) {
    return {{.program = {{.file = display_path(file)}}, .file = file, .problem = error.what()}};
  }
}

// Annotations alone may be for the errors of the crate that the file is a module of.
bool presents_itself_as_case(const Case& subject) {
  const std::string& text = subject.program.root.text;
  const auto is_directive = [](std::string_view line) { return trim(line).starts_with("//@"); };
  return subject.skip.empty() && (std::ranges::any_of(split_lines(text), is_directive) ||
                                  (!subject.annotations.empty() && contains(text, "fn main")));
}

// A file that was found in a folder, and that another case declares as a module or includes, is no
// case unless it says so.
void drop_module_files(std::vector<Case>& cases, const std::set<fs::path>& named) {
  std::set<fs::path> modules;
  std::error_code ignored;
  for (const Case& subject : cases) {
    for (const ModuleFile& module : subject.program.root.modules) {
      const fs::path file = subject.file.parent_path() / module.path;
      if (!fs::equivalent(file, subject.file, ignored))
        modules.insert(fs::canonical(file, ignored));
    }
  }
  if (modules.empty()) return;
  std::erase_if(cases, [&](const Case& subject) {
    return !named.contains(subject.file) &&
           modules.contains(fs::canonical(subject.file, ignored)) &&
           !presents_itself_as_case(subject);
  });
}

bool is_part_of(const Spec& part, const Spec& whole) {
  return std::ranges::all_of(
      part.proposals(), [&](const Proposal* proposal) { return whole.includes(proposal->name); });
}

// Puts the case under `spec` if it belongs there, and says whether it is to be kept.
bool put_under(const Spec& spec, Case& subject, bool is_named) {
  if (subject.spec == spec || !subject.problem.empty()) return true;
  if (subject.names_spec) {
    if (!is_named && !is_part_of(subject.spec, spec)) return false;
    if (!is_named && subject.spec.proposals().size() == 1) return true;
    forget_expectation(subject);
  }
  subject.spec = spec;
  subject.id += "@" + spec.name();
  return true;
}

// Two corpora may each hold a case of one name. Then both go by their whole paths.
void make_ids_unique(std::vector<Case>& cases) {
  std::map<std::string, int> uses;
  for (const Case& subject : cases) ++uses[subject.id];
  for (Case& subject : cases) {
    if (uses[subject.id] > 1) subject.id = printable(display_path(subject.root / subject.id));
  }
}

bool matches_some_part(const std::string& glob, const std::string& name) {
  for (std::size_t start = 0;; ++start) {
    if (fnmatch(glob.c_str(), name.c_str() + start, FNM_LEADING_DIR) == 0) return true;
    start = name.find('/', start);
    if (start == std::string::npos) return false;
  }
}

}  // namespace

std::vector<Case> load_cases(const std::vector<fs::path>& paths, const std::optional<Spec>& spec,
                             std::optional<Dialect> dialect) {
  FolderDialects dialects(paths.empty() ? Dialect::kFieldspec : dialect);
  std::vector<Case> found;
  std::set<fs::path> named;
  for (const CaseFile& file :
       find_case_files(paths.empty() ? std::vector{bundled_corpus()} : paths)) {
    if (file.is_named) named.insert(file.shown);
    fs::path name = file.name;
    if (name.extension() == ".rs") name.replace_extension();
    for (Case& subject : read_cases(file.shown, dialects.of(file))) {
      subject.root = file.root;
      // Baselines and records are UTF-8, and must be able to hold the id as it is.
      subject.id =
          printable(name.string() + (subject.revision.empty() ? "" : "#" + subject.revision));
      found.push_back(std::move(subject));
    }
  }
  drop_module_files(found, named);
  std::vector<Case> cases;
  for (Case& subject : found) {
    if (spec && !put_under(*spec, subject, named.contains(subject.file))) continue;
    subject.local_id = subject.id;
    cases.push_back(std::move(subject));
  }
  make_ids_unique(cases);
  std::ranges::sort(cases, {}, &Case::id);
  return cases;
}

bool matches_filter(const Case& subject, const std::string& glob) {
  const std::string stem = subject.id.substr(0, subject.id.find_first_of("#@"));
  return subject.id == glob || matches_some_part(glob, subject.id) ||
         matches_some_part(glob, stem) || matches_some_part(glob, stem + ".rs");
}

std::string corpus_digest(const std::vector<Case>& cases) {
  Digest digest;
  for (const Case& subject : cases) {
    digest.add(subject.id).add(subject.program.root.text).add(subject.output.value_or(""));
    for (const CrateSource& dependency : subject.program.dependencies) digest.add(dependency.text);
    for (const ModuleFile& module : subject.program.root.modules) digest.add(module.text);
    if (subject.dialect == Dialect::kRustc) digest.add("rustc");
  }
  return digest.hex();
}

bool in_shard(const Case& subject, Shard shard) {
  const std::uint64_t place = Digest().add(subject.id).number();
  return static_cast<int>(place % static_cast<std::uint64_t>(shard.count)) + 1 == shard.index;
}

Shard parse_shard(std::string_view text) {
  const auto number = [](std::string_view digits) {
    int value = 0;
    const char* end = digits.data() + digits.size();
    return std::from_chars(digits.data(), end, value).ptr == end ? value : 0;
  };
  const std::size_t slash = text.find('/');
  const Shard shard{number(text.substr(0, slash)), number(text.substr(slash + 1))};
  if (slash == std::string_view::npos || shard.index < 1 || shard.index > shard.count) {
    throw RunnerError(
        fmt::format("there is no shard `{}`: write I/N, with I from 1 to N, as in `2/4`", text));
  }
  return shard;
}

}  // namespace fieldspec
