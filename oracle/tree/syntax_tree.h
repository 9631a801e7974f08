// A program's syntax as it is written, for tools that edit its text. The nodes are those of
// syntax/ast_item.h, and a pass over them is a syntax::Visitor. They follow the oracle's needs, so
// this header is not installed, and is no part of the released interface.
#pragma once

#include <cstddef>
#include <functional>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "oracle/syntax/token.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec {

struct SyntaxTree {
  World& world;  // For a visitor's constructor.
  ast::Item& root;
  std::string_view text;
  std::uint32_t start;

  // Where a position of a span is in `text`.
  [[nodiscard]] std::size_t offset_of(std::uint32_t position) const { return position - start; }
};

// Parses the crate's root file, with no `cfg` applied and no macro expanded, and calls `use` with
// the tree. The text must be UTF-8 with LF line ends. False, with no call, if it cannot be parsed.
bool with_syntax_tree(const CrateSource& source, const Spec& spec,
                      const std::function<void(const SyntaxTree&)>& use);

}  // namespace fieldspec
