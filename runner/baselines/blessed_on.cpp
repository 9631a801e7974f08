// Tells a regression from a failure on a case that a baseline has not met.
#include "runner/baselines/blessed_on.h"

#include "reports/text.h"
#include "runner/system/digest.h"

namespace fieldspec {

std::string program_digest(const Case& subject) {
  constexpr std::size_t kDigits = 8;
  Digest digest;
  const auto add = [&](std::string_view text) {
    for (const std::string_view line : split_lines(text)) {
      if (!trim(line).starts_with("// ")) digest.add(trim(line));
    }
  };
  digest.add(subject.revision).add(subject.spec.name());
  add(subject.program.root.text);
  for (const ModuleFile& module : subject.program.root.modules) add(module.text);
  for (const CrateSource& dependency : subject.program.dependencies) add(dependency.text);
  return digest.hex().substr(0, kDigits);
}

bool has_case_file(const std::filesystem::path& root, const std::string& id) {
  std::error_code ignored;
  return std::filesystem::exists(root / (id.substr(0, id.find_first_of("#@")) + ".rs"), ignored);
}

std::map<std::string, std::string> find_renames(const CaseDigests& then, const CaseDigests& now,
                                                const std::filesystem::path& root) {
  std::multimap<std::string_view, std::string_view> absent;  // The ids, by their digest.
  for (const auto& [id, digest] : then) {
    if (!now.contains(id)) absent.emplace(digest, id);
  }
  std::map<std::string, std::string> former;
  for (const auto& [id, digest] : now) {
    if (then.contains(id)) continue;
    for (auto [it, end] = absent.equal_range(digest); it != end; ++it) {
      if (has_case_file(root, std::string(it->second))) continue;
      former.emplace(id, it->second);
      absent.erase(it);
      break;
    }
  }
  return former;
}

}  // namespace fieldspec
