#include "oracle/indexer/entries.h"

#include <fstream>
#include <sstream>
#include <stdexcept>

#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::indexer {
namespace {

using Kind = Entry::Kind;
using syntax::Tok;

template <class Node>
bool is_a(const ast::Item& item) {
  return std::holds_alternative<Node>(item.node);
}

bool has(const ast::Attributes& attributes, std::string_view name) {
  return ast::find_attribute(attributes, name) != nullptr;
}

bool is_usable(const ast::Attributes& attributes) {
  return !has(attributes, "unstable") && !has(attributes, "unmodelled");
}

bool is_offered(const ast::Item& item) {
  return (item.visibility.kind == ast::Visibility::Kind::kPublic || is_a<ast::MacroRules>(item)) &&
         is_usable(item.attributes);
}

std::string value_of(const ast::Attributes& attributes, std::string_view name) {
  const ast::Attribute* attribute = ast::find_attribute(attributes, name);
  return std::string(attribute != nullptr ? attribute->meta.value.text() : "");
}

std::uint32_t start_of(const ast::Item& item) {
  return item.attributes.empty() ? item.span.lo : item.attributes.front().span.lo;
}

class Reader {
 public:
  Reader(World& world, const std::filesystem::path& folder, const Lists& lists)
      : world_(&world), folder_(&folder), lists_(&lists) {}

  std::vector<Entry> read() && {
    read_file("lib.rs", "");
    return std::move(entries_);
  }

 private:
  [[nodiscard]] std::string text(std::uint32_t lo, std::uint32_t hi) const {
    return std::string(world_->sources.text_of({lo, hi}));
  }
  [[nodiscard]] std::string text(const ast::Item& item) const {
    return text(start_of(item), item.span.hi);
  }

  [[nodiscard]] std::string place_of(Span span) const {
    const SourceFile& file = *world_->sources.file_of(span);
    return file.name.ends_with(".rs")
               ? fmt::format("{}:{}", file.name, SourceMap::position(file, span.lo).line)
               : file.name;
  }

  void read_file(const std::string& path, const std::string& module) {
    read_items(fmt::format("{}/{}", folder_->filename().string(), path), read_text(*folder_ / path),
               module);
  }

  void read_items(std::string name, std::string source, const std::string& module) {
    const SourceFile& file =
        world_->sources.add_file(std::move(name), std::move(source), Edition::k2021, true);
    try {
      syntax::Parser parser(*world_, syntax::lex(*world_, file));
      while (!parser.at(Tok::kEnd)) {
        if (!read_template(parser, module))
          add(*parser.parse_item(syntax::ItemPlace::kFree), module);
      }
    } catch (const syntax::SyntaxError& error) {
      throw std::runtime_error(
          fmt::format("{}: {}", place_of(error.fault.span), error.fault.message));
    } catch (const Unsupported& gap) {
      throw std::runtime_error(
          fmt::format("{}: the parser does not model {}", place_of(gap.span), gap.construct));
    }
  }

  // An impl under `#[each]` is no Rust until its variables are replaced.
  bool read_template(syntax::Parser& parser, const std::string& module) {
    const Span start = parser.token().span;
    while (parser.at(Tok::kPound) && parser.peek(2).text == "each") {
      parser.bump();
      parser.skip_tree();
    }
    const Span item = parser.token().span;
    if (item == start) return false;
    while (!parser.at(Tok::kOpenBrace) && !parser.at(Tok::kEnd)) parser.skip_tree();
    parser.skip_tree();
    const std::string attributes = text(start.lo, item.lo);
    const std::string impl = text(item.lo, parser.previous_span().hi);
    const Template each(*lists_, attributes);
    for (std::size_t copy = 0; copy < each.copies(); ++copy)
      read_items(place_of(start), each.apply(impl, copy), module);
    return true;
  }

  Entry& push(Kind kind, const ast::Item& item, const std::string& module, std::string source) {
    Entry& entry =
        entries_.emplace_back(Entry{kind, place_of(item.span), module, std::move(source)});
    for (const std::string_view fact :
         {"const_impl", "const_trait", "const_unstable", "variances"}) {
      if (const ast::Attribute* attribute = ast::find_attribute(item.attributes, fact)) {
        entry.facts += text(attribute->span.lo, attribute->span.hi) + ' ';
      }
    }
    return entry;
  }

  void add(const ast::Item& item, const std::string& module) {
    if (const auto* use = std::get_if<ast::Use>(&item.node))
      return add_imports(item, use->tree, "", module);
    if (const auto* impl = std::get_if<ast::Impl>(&item.node)) return add_impl(item, *impl, module);
    if (const auto* inner = std::get_if<ast::Module>(&item.node))
      return add_module(item, *inner, module);
    const std::string plain = add_derives(item, module);
    Entry& entry = add_item(item, module, plain);
    if (is_a<ast::MacroRules>(item)) entry.space = resolve::Space::kMacro;
    if (is_a<ast::Function>(item) || is_a<ast::Const>(item) || is_a<ast::Static>(item))
      entry.space = resolve::Space::kValue;
    const auto note_lang = [&](const ast::Attributes& attributes) {
      if (has(attributes, "lang")) entry.lang_names.push_back(value_of(attributes, "lang"));
    };
    note_lang(item.attributes);
    if (const auto* trait = std::get_if<ast::Trait>(&item.node)) {
      entry.is_trait = true;
      for (const ast::Item* member : trait->items) {
        entry.members.push_back(
            {std::string(member->name.name.text()), text(*member), !is_a<ast::Alias>(*member)});
        note_lang(member->attributes);
      }
    } else if (const auto* choice = std::get_if<ast::Enum>(&item.node)) {
      for (const ast::Variant& variant : choice->variants) {
        if (is_usable(variant.attributes))
          entry.members.push_back({std::string(variant.name.name.text()), "", false});
        note_lang(variant.attributes);
      }
    }
  }

  Entry& add_item(const ast::Item& item, const std::string& module, const std::string& source) {
    Entry& entry = push(Kind::kItem, item, module, source);
    entry.name = item.name.name.text();
    entry.is_offered = is_offered(item);
    return entry;
  }

  // Returns the item's text without them.
  std::string add_derives(const ast::Item& item, const std::string& module) {
    const ast::Attribute* derive = ast::find_attribute(item.attributes, "derive");
    if (derive == nullptr) return text(item);
    std::string plain = text(start_of(item), derive->span.lo) + text(derive->span.hi, item.span.hi);
    for (const ast::Meta& trait : derive->meta.list) {
      Entry& entry =
          push(Kind::kTraitImpl, item, module, fmt::format("#[derive({})] {}", trait.name, plain));
      entry.header = entry.text;
    }
    return plain;
  }

  void add_module(const ast::Item& item, const ast::Module& inner, const std::string& module) {
    add_item(item, module, text(start_of(item), item.name.span.hi) + " {}");
    const std::string path =
        fmt::format("{}{}{}", module, module.empty() ? "" : "::", item.name.name);
    for (const ast::Item* child : inner.items) add(*child, path);
    if (inner.is_inline) return;
    std::string file = path;
    for (std::size_t at = 0; (at = file.find("::")) != std::string::npos;) file.replace(at, 2, "/");
    read_file(file + ".rs", path);
  }

  void add_imports(const ast::Item& item, const ast::UseTree& tree, const std::string& outer,
                   const std::string& module) {
    std::string path = outer;
    for (const ast::PathSegment& segment : tree.prefix.segments)
      path += fmt::format(
          "{}{}", path.empty() ? "" : "::", text(segment.name.span.lo, segment.name.span.hi));
    for (const ast::UseTree& child : tree.children) add_imports(item, child, path, module);
    if (tree.kind == ast::UseTree::Kind::kList) return;
    std::string name;
    if (tree.kind == ast::UseTree::Kind::kGlob) {
      path += "::*";
    } else {
      const bool is_self = path.ends_with("::self");
      name = (tree.rename ? *tree.rename : tree.prefix.segments.back().name).name.text();
      if (name == "self") name = outer.substr(outer.rfind(':') + 1);
      const std::string rename = tree.rename ? " as " + name : "";
      path = is_self ? fmt::format("{}::{{self{}}}", outer, rename) : path + rename;
    }
    Entry& entry = push(
        Kind::kImport, item, module,
        fmt::format("{} use {};", text(item.visibility.span.lo, item.visibility.span.hi), path));
    entry.name = name == "_" ? "" : name;
    entry.is_offered = is_offered(item);
  }

  void add_impl(const ast::Item& item, const ast::Impl& impl, const std::string& module) {
    const std::string opening =
        text(start_of(item), impl.items.empty() ? item.span.hi - 1 : start_of(*impl.items.front()));
    if (impl.trait) {
      push(Kind::kTraitImpl, item, module, text(item)).header = opening + '}';
      return;
    }
    for (const ast::Item* member : impl.items) {
      Entry& entry = push(Kind::kInherent, *member, module, opening + text(*member) + '}');
      entry.header = opening + '}';
      entry.name = member->name.name.text();
      entry.is_offered = is_offered(*member);
      entry.needs = value_of(item.attributes, "needs");
    }
  }

  World* world_;
  const std::filesystem::path* folder_;
  const Lists* lists_;
  std::vector<Entry> entries_;
};

}  // namespace

std::string read_text(const std::filesystem::path& file) {
  const std::ifstream stream(file, std::ios::binary);
  if (!stream) throw std::runtime_error(file.string() + ": cannot be read");
  std::ostringstream text;
  text << stream.rdbuf();
  return std::move(text).str();
}

std::vector<Entry> read_entries(World& world, const std::filesystem::path& folder,
                                const Lists& lists) {
  return Reader(world, folder, lists).read();
}

}  // namespace fieldspec::indexer
