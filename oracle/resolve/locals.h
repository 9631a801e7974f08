// The local variables and labels in scope, and the hygiene that decides which of them a name sees.
#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

#include "oracle/base/source_map.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast.h"

namespace fieldspec::resolve {

// A name that a macro wrote sees what the same expansion declared, and what was in scope where the
// macro was defined. Declarations are ordered by a clock to tell which those are.
class Hygiene {
 public:
  explicit Hygiene(const SourceMap& sources) : sources_(&sources) {}

  std::size_t tick() { return ++clock_; }
  void define_macro(const ast::Item& macro) { macros_[&macro] = tick(); }
  [[nodiscard]] bool sees(const ast::Ident& use, const ast::Ident& declared,
                          std::size_t time) const;

 private:
  const SourceMap* sources_;
  std::unordered_map<const ast::Item*, std::size_t> macros_;
  std::size_t clock_ = 0;
};

struct Local {
  const ast::BindingPattern* binding;
  const Def* owner;  // The innermost definition around it.
  std::size_t time;
  std::size_t shadowed;  // The number of the previous variable of its name, from 1, or 0.
};

class Locals {
 public:
  void declare(const ast::BindingPattern& binding, const Def& owner, Hygiene& hygiene);
  [[nodiscard]] const Local* find(const ast::Ident& name, const Hygiene& hygiene) const;

  [[nodiscard]] std::size_t size() const { return stack_.size(); }
  void truncate(std::size_t size);

 private:
  std::vector<Local> stack_;
  std::unordered_map<Symbol, std::size_t> latest_;
};

}  // namespace fieldspec::resolve
