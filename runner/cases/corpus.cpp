// Finding cases in folders, naming them, and choosing among them.
#include "runner/cases/corpus.h"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "reports/text.h"
#include "runner/error.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

struct CaseFile {
  fs::path shown;  // As the user reached it.
  fs::path root;
  bool is_named;  // Named outright, not found in a folder.
};

// By absolute path, so a file that two paths reach is read once.
using CaseFiles = std::map<fs::path, CaseFile>;

bool is_within(const fs::path& path, const fs::path& folder) {
  return std::ranges::mismatch(folder, path).in1 == folder.end();
}

// Ids must not depend on which part of a corpus is run, or from where, or baselines would not
// match. So they start from the nearest folder that looks like the top of something.
std::optional<fs::path> marked_root(fs::path folder) {
  for (; folder.has_relative_path(); folder = folder.parent_path()) {
    for (const char* mark : {"baselines", "fieldspec.toml", ".git"}) {
      std::error_code ignored;
      if (fs::exists(folder / mark, ignored)) return folder;
    }
  }
  return std::nullopt;
}

fs::path folder_of(const fs::path& path) {
  std::error_code error;
  const bool is_folder = fs::is_directory(path, error);
  if (error) throw RunnerError(fmt::format("cannot read {}: {}", path.string(), error.message()));
  return fs::canonical(is_folder ? path : fs::absolute(path).parent_path());
}

fs::path common_folder(const std::vector<fs::path>& paths) {
  fs::path common = folder_of(paths.front());
  for (const fs::path& path : paths) {
    const fs::path folder = folder_of(path);
    while (!is_within(folder, common)) common = common.parent_path();
  }
  return common;
}

void find_in_folder(const fs::path& shown, const fs::path& folder, const fs::path& root,
                    CaseFiles& files) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const fs::path name = entry.path().filename();
    if (name.string().starts_with('.') || name == "auxiliary") continue;
    if (!entry.is_symlink() && entry.is_directory()) {
      const bool is_corpus = fs::is_directory(entry.path() / "baselines");
      find_in_folder(shown / name, entry.path(), is_corpus ? entry.path() : root, files);
    } else if (name.extension() == ".rs") {
      files.try_emplace(entry.path(), CaseFile{shown / name, root, false});
    }
  }
}

CaseFiles find_files(const std::vector<fs::path>& paths) {
  const fs::path common = common_folder(paths);
  CaseFiles files;
  for (const fs::path& path : paths) {
    const fs::path folder = folder_of(path);
    const fs::path root = marked_root(folder).value_or(common);
    if (fs::is_directory(path)) {
      find_in_folder(path, folder, root, files);
    } else {
      files.insert_or_assign(folder / path.filename(), CaseFile{path, root, true});
    }
  }
  return files;
}

std::vector<Case> read_cases(const fs::path& file) {
  try {
    return parse_cases(read_file(file), file);
  } catch (const InputError& error) {
    return {{.program = {{.file = display_path(file)}}, .file = file, .problem = error.what()}};
  }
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
    subject.names_spec = false;
    subject.mode.reset();
    subject.annotations.clear();
    subject.subjects.clear();
    subject.output.reset();
    subject.exit_code.reset();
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
    if (uses[subject.id] > 1) subject.id = display_path(subject.root / subject.id);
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

std::vector<Case> load_cases(const std::vector<fs::path>& paths, const std::optional<Spec>& spec) {
  std::vector<Case> cases;
  for (const auto& [path, file] :
       find_files(paths.empty() ? std::vector{bundled_corpus()} : paths)) {
    fs::path name = path.lexically_relative(file.root);
    if (name.extension() == ".rs") name.replace_extension();
    for (Case& subject : read_cases(file.shown)) {
      subject.root = file.root;
      subject.id = name.string() + (subject.revision.empty() ? "" : "#" + subject.revision);
      if (!spec || put_under(*spec, subject, file.is_named)) cases.push_back(std::move(subject));
    }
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
