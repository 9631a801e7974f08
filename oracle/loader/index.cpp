#include "oracle/loader/index.h"

#include <algorithm>

namespace fieldspec::loader {

Record Index::operator[](std::size_t number) const {
  const RecordOffsets& at = offsets_[number];
  return {text_.substr(at.key, at.module - at.key), text_.substr(at.module, at.text - at.module),
          text_.substr(at.text, offsets_[number + 1].key - at.text)};
}

Index::Range Index::find(std::string_view key, bool is_prefix) const {
  const auto key_of = [&](const RecordOffsets& at) {
    const std::string_view whole = text_.substr(at.key, at.module - at.key);
    return is_prefix ? whole.substr(0, key.size()) : whole;
  };
  const auto records = offsets_.first(size());
  const auto found = std::ranges::equal_range(records, key, {}, key_of);
  return {static_cast<std::size_t>(found.begin() - records.begin()),
          static_cast<std::size_t>(found.end() - records.begin())};
}

}  // namespace fieldspec::loader
