// The entry to the parser.
#include "oracle/syntax/parse.h"

#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// An unstable feature may bring syntax of its own.
void admit_no_other_grammar(const ast::Meta& meta) {
  for (const ast::Meta& part : meta.list) {
    if (meta.name == "cfg_attr") admit_no_other_grammar(part);
    if (meta.name == "feature" && part.name != "default_field_values") {
      unsupported(part.span, fmt::format("the unstable feature `{}`", part.name));
    }
  }
}

// Crate: InnerAttribute* Item*
ast::Item* parse_root(World& world, const Crate& crate) {
  const SourceFile& file = *crate.file;
  auto* root = world.arena.make<ast::Item>();
  root->span = {file.start, file.start + static_cast<std::uint32_t>(file.text.size())};
  root->name = {crate.name, {file.start, file.start}};
  Parser parser(world, lex(world, file));
  parser.parse_inner_attributes(root->attributes);
  for (const ast::Attribute& attribute : root->attributes) admit_no_other_grammar(attribute.meta);
  root->node = ast::Module{parser.parse_items(ItemPlace::kFree)};
  return root;
}

}  // namespace

void parse_crate(World& world, Crate& crate) {
  Context& context = world.context();
  const Stage before = context.set_stage(Stage::kParse);
  try {
    crate.syntax = parse_root(world, crate);
    context.hold(stable::kGrammar, crate.syntax->span);
  } catch (SyntaxError& error) {
    context.fail(stable::kGrammar, std::move(error.fault));
  }
  context.set_stage(before);
}

// For what the grammar admits, the tree does not record, and the language forbids in any code that
// `cfg` keeps.
void Parser::refuse(Span span, std::string message, std::string_view code) {
  if (only_recognises_) return;
  if (is_conditional_) unsupported(span, "ill-formed code under `cfg` (" + message + ")");
  world().context().set_stage(Stage::kCheck);
  reject(span, std::move(message), code);
}

}  // namespace fieldspec::syntax
