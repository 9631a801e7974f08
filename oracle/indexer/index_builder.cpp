#include "oracle/indexer/index_builder.h"

#include <algorithm>
#include <tuple>

#include "oracle/specs/proposals.h"

namespace fieldspec::indexer {

void IndexBuilder::add(std::string key, std::string module, std::string text) {
  records_.push_back({std::move(key), std::move(module), std::move(text)});
}

void IndexBuilder::add_named(const Entry& entry) {
  add(fmt::format("name {} {}", entry.module, entry.name), entry.module, entry.text);
  for (const std::string& name : entry.lang_names) add("lang " + name, entry.module, entry.name);
  for (const Member& member : entry.members) {
    if (member.is_value) add("member " + member.name, entry.module, entry.name);
  }
}

loader::Index IndexBuilder::index() {
  const auto fields = [](const Record& record) {
    return std::tie(record.key, record.module, record.text);
  };
  std::ranges::sort(records_, {}, fields);
  records_.erase(std::ranges::unique(records_, {}, fields).begin(), records_.end());
  text_.clear();
  offsets_.clear();
  const auto append = [&](std::string_view part) {
    const auto start = static_cast<std::uint32_t>(text_.size());
    text_ += part;
    return start;
  };
  for (const Record& record : records_)
    offsets_.push_back({append(record.key), append(record.module), append(record.text)});
  offsets_.push_back({append(""), 0, 0});
  return {text_, offsets_};
}

std::string IndexBuilder::source_code() {
  index();
  std::string offsets;
  for (const loader::RecordOffsets& at : offsets_)
    offsets += fmt::format("{{{},{},{}}},\n", at.key, at.module, at.text);
  return fmt::format(
      "#include \"oracle/loader/index.h\"\n\n"
      "fieldspec::loader::Index fieldspec::loader::built_in_index() {{\n"
      "static constexpr char kText[] = R\"LIBRARY({})LIBRARY\";\n"
      "static constexpr RecordOffsets kOffsets[] = {{\n{}}};\n"
      "return {{{{kText, sizeof kText - 1}}, kOffsets}};\n}}\n",
      text_, offsets);
}

LibraryWorld::LibraryWorld(loader::Index index)
    : hooks_(hooks_of(spec_)), context_(world.sources, spec_, hooks_, {}) {
  world.begin_check(context_);
  loader = &loader::Loader::install(world, index);
}

}  // namespace fieldspec::indexer
