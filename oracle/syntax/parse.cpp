// The entry to the parser.
#include "oracle/syntax/parse.h"

#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// Calls `parse` with a parser for the file. False after an error.
template <class Parse>
bool parse_file(World& world, const SourceFile& file, const Parse& parse) {
  Context& context = world.context();
  const Stage before = context.set_stage(Stage::kParse);
  bool is_parsed = true;
  try {
    Parser parser(world, lex(world, file));
    parse(parser);
    context.hold(stable::kGrammar, {file.start, file.start});
  } catch (SyntaxError& error) {
    context.fail(stable::kGrammar, std::move(error.fault));
    is_parsed = false;
  }
  context.set_stage(before);
  return is_parsed;
}

}  // namespace

// Crate: InnerAttribute* Item*
void parse_crate(World& world, Crate& crate, const std::function<void(ast::Item&)>& before_items) {
  const SourceFile& file = *crate.file;
  parse_file(world, file, [&](Parser& parser) {
    auto* root = world.arena.make<ast::Item>();
    root->span = {file.start, file.start + static_cast<std::uint32_t>(file.text.size())};
    root->name = {crate.name, {file.start, file.start}};
    parser.parse_inner_attributes(root->attributes);
    before_items(*root);
    root->node = ast::Module{parser.parse_items(ItemPlace::kFree)};
    crate.syntax = root;
  });
}

bool parse_module_file(World& world, const SourceFile& file, ast::Item& module) {
  return parse_file(world, file, [&](Parser& parser) {
    parser.parse_inner_attributes(module.attributes);
    std::get<ast::Module>(module.node).items = parser.parse_items(ItemPlace::kFree);
  });
}

// The syntax of a feature is refused even where `cfg` removes it.
void Parser::require_feature(Span span, std::string_view feature) {
  if (only_recognises_ || world().sources.in_std(span) ||
      world().crates.back()->has_feature(feature))
    return;
  world().context().set_stage(Stage::kCheck);
  reject(span, fmt::format("this needs `#![feature({})]`", feature), kUnstableFeature);
}

// For what the grammar admits, the tree does not record, and the language forbids in any code that
// `cfg` keeps.
void Parser::refuse(Span span, std::string message, ErrorKind kind) {
  if (only_recognises_) return;
  if (is_conditional_) unsupported(span, "ill-formed code under `cfg` (" + message + ")");
  world().context().set_stage(Stage::kCheck);
  reject(span, std::move(message), kind);
}

}  // namespace fieldspec::syntax
