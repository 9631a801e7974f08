#include "runner/implementations/edit_sites.h"

#include <algorithm>
#include <cctype>

#include "oracle/declarations.h"
#include "reports/text.h"
#include "runner/implementations/edit_control.h"

namespace fieldspec {
namespace {

std::string_view word_at(std::string_view text, std::size_t offset) {
  const auto is_in_word = [](unsigned char byte) {
    return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80;
  };
  text.remove_prefix(offset);
  return {text.begin(), std::ranges::find_if_not(text, is_in_word)};
}

EditSite cursor_at(std::size_t offset) { return {{offset, offset}}; }

EditSite name_at(std::string_view text, std::size_t offset) {
  const bool is_capital = std::isupper(static_cast<unsigned char>(text[offset])) != 0;
  return {{offset, offset}, is_capital ? "Renamed" : "renamed"};
}

void add_type_sites(const Outline::Type& type, std::string_view text,
                    std::vector<EditSite>& sites) {
  for (const std::size_t offset : type.derive_offsets) sites.push_back(cursor_at(offset));
  sites.push_back(name_at(text, type.name_offset));
  for (const std::size_t offset : type.variant_offsets) sites.push_back(name_at(text, offset));
  for (const Outline::Field& field : type.fields) {
    sites.push_back(name_at(text, field.name_range.from));
    // Some actions need a selection, so a field has one even where its default is gone.
    sites.push_back({field.has_default ? field.value : field.type});
    if (field.has_default) sites.push_back(name_at(text, field.value.from));
  }
}

}  // namespace

void EditSites::add_names_of(const CrateSource& crate, const Spec& spec) {
  std::vector<std::string> texts = {crate.text};
  for (const ModuleFile& module : crate.modules) texts.push_back(module.text);
  for (const std::string& text : texts) {
    const Outline outline = outline_of({crate.file, text, crate.edition}, spec);
    for (const Outline::Type& type : outline.types) {
      if (!type.has_default()) continue;
      touched_.insert({type.name, "Self"});
      for (const std::size_t offset : type.variant_offsets) touched_.emplace(word_at(text, offset));
    }
    for (const Outline::Literal& literal : outline.literals) {
      if (literal.rest && !literal.is_in_macro) touched_.insert(literal.name);
    }
  }
  for (const Declaration& each :
       written_declarations(crate, spec).value_or(std::vector<Declaration>())) {
    if (each.kind != Declaration::Kind::kFunction) declared_.insert(each.name);
  }
}

std::vector<EditSite> EditSites::in(const std::string& text, const CrateSource& crate,
                                    const Spec& spec, bool has_constants) const {
  const Outline outline = outline_of({crate.file, text, crate.edition}, spec);
  std::vector<EditSite> sites;
  for (const Outline::Type& type : outline.types) {
    if (touched_.contains(type.name) || type.name.starts_with(kPlainType))
      add_type_sites(type, text, sites);
  }
  for (const Outline::Literal& literal : outline.literals) {
    if (!touched_.contains(literal.name)) continue;
    sites.push_back(name_at(text, literal.name_range.from));
    for (const std::size_t offset : literal.field_offsets) sites.push_back(name_at(text, offset));
    if (literal.rest) sites.push_back(cursor_at(*literal.rest));
  }
  for (const Outline::Range value : outline.constants) {
    if (has_constants) sites.insert(sites.end(), {name_at(text, value.from), {value}});
  }
  return sites;
}

std::string EditSites::without_names(std::string_view title) const {
  std::string general;
  bool is_quoted = false;
  for (std::size_t at = 0; at < title.size();) {
    const std::string_view word = word_at(title, at);
    if (title[at] == '`') is_quoted = !is_quoted;
    // A field may be called `type` or `value`, as a word of the title is.
    const bool is_name =
        declared_.contains(word) &&
        (is_quoted || (at > 0 && std::isupper(static_cast<unsigned char>(title[at])) != 0));
    const std::size_t size = std::max<std::size_t>(word.size(), 1);
    general += is_name ? "_" : title.substr(at, size);
    at += size;
  }
  return printable(general);
}

}  // namespace fieldspec
