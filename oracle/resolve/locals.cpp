#include "oracle/resolve/locals.h"

#include <utility>

namespace fieldspec::resolve {

bool Hygiene::sees(const ast::Ident& use, const ast::Ident& declared, std::size_t time) const {
  if (use.name != declared.name) return false;
  MarkId id = use.span.mark;
  while (id != declared.span.mark) {
    const Mark mark = sources_->mark(id);
    const auto macro = macros_.find(mark.macro);
    if (macro == macros_.end() || macro->second < time) return false;
    id = mark.parent;
  }
  return true;
}

void Locals::declare(const ast::BindingPattern& binding, const Def& owner, Hygiene& hygiene) {
  const std::size_t shadowed = std::exchange(latest_[binding.name.name], stack_.size() + 1);
  stack_.push_back({&binding, &owner, hygiene.tick(), shadowed});
}

const Local* Locals::find(const ast::Ident& name, const Hygiene& hygiene) const {
  const auto latest = latest_.find(name.name);
  if (latest == latest_.end()) return nullptr;
  for (std::size_t number = latest->second; number != 0; number = stack_[number - 1].shadowed) {
    const Local& local = stack_[number - 1];
    if (hygiene.sees(name, local.binding->name, local.time)) return &local;
  }
  return nullptr;
}

void Locals::truncate(std::size_t size) {
  for (; stack_.size() > size; stack_.pop_back()) {
    latest_[stack_.back().binding->name.name] = stack_.back().shadowed;
  }
}

}  // namespace fieldspec::resolve
