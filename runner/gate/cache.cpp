// Each entry is a file: a checksum on its first line, and then the observation as JSON.
#include "runner/gate/cache.h"

#include <algorithm>

#include "reports/json.h"
#include "runner/implementations/tool.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

// Raise this when an entry's form changes, or the way in which an adapter drives its tool.
constexpr std::string_view kCacheFormat = "v3";

std::string checksum_line(const std::string& key, std::string_view json) {
  return Digest().add(key).add(json).hex() + '\n';
}

// An error with no place is how a full disk or a missing linker shows.
bool is_repeatable(const Observation& observed) {
  if (observed.kind != Observation::Kind::kRejected)
    return observed.kind == Observation::Kind::kAccepted;
  return std::ranges::any_of(observed.errors,
                             [](const ObservedError& error) { return error.line > 0; });
}

}  // namespace

std::optional<std::string> Cache::find_text(const std::string& key) const {
  std::error_code ignored;
  if (!folder_ || key.empty() || !std::filesystem::is_regular_file(file_for(key), ignored)) {
    return std::nullopt;
  }
  try {
    const std::string entry = read_file(file_for(key));
    std::string text = entry.substr(entry.find('\n') + 1);
    if (!entry.starts_with(checksum_line(key, text))) return std::nullopt;
    return text;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void Cache::store_text(const std::string& key, const std::string& text) const {
  if (!folder_ || key.empty()) return;
  try {
    write_file(file_for(key), checksum_line(key, text) + text, Durability::kDisposable);
  } catch (const RunnerError&) {
    return;
  }
}

std::optional<Observation> Cache::find(const std::string& key) const {
  const std::optional<std::string> json = find_text(key);
  return json ? parse_observation(*json) : std::nullopt;
}

void Cache::store(const std::string& key, const Observation& observed) const {
  if (!folder_ || key.empty() || !is_repeatable(observed)) return;
  const std::string json = render_observation(observed);
  // JSON cannot hold bytes that are not UTF-8.
  if (parse_observation(json) == observed) store_text(key, json);
}

std::filesystem::path Cache::file_for(const std::string& key) const {
  return folder_.value_or("") / kCacheFormat / key.substr(0, 2) / key.substr(2);
}

std::string cache_key(const Profile& profile, const Request& request) {
  if (profile.identity.empty()) return "";
  Digest digest;
  digest.add(profile.record.family).add(profile.identity).add(request.spec.name());
  digest.add(request.wants_stderr ? "stderr" : "");
  digest.add(std::to_string(static_cast<int>(request.action)));
  digest.add(digest_of({&request.program.root, 1})).add(digest_of(request.program.dependencies));
  if (request.control) digest.add(digest_of({&request.control->root, 1}));
  return digest.hex();
}

}  // namespace fieldspec
