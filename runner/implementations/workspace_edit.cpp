#include "runner/implementations/workspace_edit.h"

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

#include "runner/implementations/rewriter.h"

namespace fieldspec::lsp {
namespace {

// Of the character that starts with this byte of UTF-8. None, if no character does.
std::size_t units_of(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  if ((byte & 0xC0U) == 0x80U) return 0;
  return byte >= 0xF0U ? 2 : 1;
}

// A position past the end of its line, or of the text, stands for that end.
std::size_t offset_at(std::string_view text, const Json& position) {
  std::size_t offset = 0;
  for (auto line = position.at("line").get<std::size_t>(); line > 0; --line) {
    offset = text.find('\n', offset);
    if (offset == std::string_view::npos) return text.size();
    ++offset;
  }
  const auto wanted = position.at("character").get<std::size_t>();
  for (std::size_t units = 0; offset < text.size() && text[offset] != '\n'; ++offset) {
    units += units_of(text[offset]);
    if (units > wanted) break;
  }
  return offset;
}

// All ranges are of the text as it was. Insertions at one place keep their order.
void apply_text_edits(const Json& edits, std::string& text) {
  std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> ranges;
  for (const Json& edit : edits) {
    const Json& range = edit.at("range");
    ranges.emplace_back(offset_at(text, range.at("start")), offset_at(text, range.at("end")),
                        ranges.size());
  }
  std::ranges::sort(ranges);
  std::string edited;
  std::size_t done = 0;
  for (const auto& [from, to, index] : ranges) {
    if (from < done || to < from) fail("sent edits whose ranges overlap or run backwards");
    edited.append(text, done, from - done).append(edits.at(index).at("newText").get<std::string>());
    done = to;
  }
  text = edited.append(text, done);
}

class CrateEditor {
 public:
  CrateEditor(const std::filesystem::path& folder, CrateSource& crate)
      : folder_(folder), crate_(crate) {}

  void edit(const Json& uri, const Json& edits) {
    if (std::string* text = find_file(crate_, path_in_crate(uri))) apply_text_edits(edits, *text);
  }

  void change(const Json& change) {
    const Json& kind = member(change, "kind");
    if (kind == "create") {
      create(change.at("uri"));
    } else if (kind == "delete") {
      remove(change.at("uri"));
    } else if (kind == "rename") {
      const std::string text = remove(change.at("oldUri"));
      create(change.at("newUri")) = text;
    } else {
      edit(change.at("textDocument").at("uri"), change.at("edits"));
    }
  }

 private:
  [[nodiscard]] std::filesystem::path path_in_crate(const Json& uri) const {
    return path_of(uri.get<std::string>()).lexically_relative(folder_);
  }

  std::string& create(const Json& uri) {
    std::string* known = find_file(crate_, path_in_crate(uri));
    if (known != nullptr) return *known;
    crate_.modules.push_back({path_in_crate(uri).generic_string(), ""});
    return crate_.modules.back().text;
  }

  // Gives its text. Without its root, a crate is empty.
  std::string remove(const Json& uri) {
    std::string* text = find_file(crate_, path_in_crate(uri));
    if (text == nullptr) return "";
    std::string removed = std::exchange(*text, "");
    const auto module = std::ranges::find_if(
        crate_.modules, [&](const ModuleFile& each) { return &each.text == text; });
    if (module != crate_.modules.end()) crate_.modules.erase(module);
    return removed;
  }

  const std::filesystem::path& folder_;
  CrateSource& crate_;
};

}  // namespace

Json position_at(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  std::size_t units = 0;
  for (const char letter : before.substr(before.rfind('\n') + 1)) units += units_of(letter);
  return {{"line", std::ranges::count(before, '\n')}, {"character", units}};
}

void apply_edit(const Json& edit, const std::filesystem::path& folder, CrateSource& crate) {
  CrateEditor editor(folder, crate);
  if (const Json& changes = member(edit, "documentChanges"); !changes.is_null()) {
    for (const Json& change : changes) editor.change(change);
    return;
  }
  for (const auto& [uri, edits] : member(edit, "changes").items()) editor.edit(uri, edits);
}

}  // namespace fieldspec::lsp
