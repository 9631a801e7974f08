// Resolves patterns, and declares the variables that they bind.
#include <map>

#include "oracle/base/world.h"
#include "oracle/resolve/resolver.h"

namespace fieldspec::resolve {

struct Resolver::Variables {
  using Key = std::pair<std::string_view, MarkId>;
  static Key key_of(const ast::BindingPattern& binding) {
    return {binding.name.name.text(), binding.name.span.mark};
  }

  std::map<Key, ast::BindingPattern*> first;
  std::vector<ast::BindingPattern*> all;  // Those of every alternative.
};

void Resolver::declare_pattern(ast::Pattern& pattern) {
  Variables variables;
  gather(pattern, variables);
  declare(variables);
}

void Resolver::declare_params(std::span<ast::Param> params) {
  Variables variables;
  for (const ast::Param& param : params) {
    Variables own;
    if (param.pattern != nullptr) gather(*param.pattern, own);
    merge(variables, own, kDuplicateArgument);
  }
  declare(variables);
}

void Resolver::declare(const Variables& variables) {
  for (ast::BindingPattern* binding : variables.all) {
    binding->first = variables.first.at(Variables::key_of(*binding));
    if (binding->first == binding) locals_.declare(*binding, *owner_, hygiene_);
  }
}

// Adds variables that must all be new.
void Resolver::merge(Variables& into, const Variables& from, ErrorKind kind) {
  into.all.insert(into.all.end(), from.all.begin(), from.all.end());
  for (const auto& [key, binding] : from.first) {
    if (into.first.emplace(key, binding).second) continue;
    fail(binding->name.span, kind, "`{}` is bound more than once", key.first);
  }
}

void Resolver::gather(ast::Pattern& pattern, Variables& variables) {
  world().guard_stack(pattern.span);
  const auto each = [&](const std::vector<ast::Pattern*>& elements) {
    for (ast::Pattern* element : elements) gather(*element, variables);
  };
  auto& node = pattern.node;
  if (std::holds_alternative<ast::BindingPattern>(node)) {
    gather_binding(pattern, variables);
  } else if (auto* unit = std::get_if<ast::PathPattern>(&node)) {
    resolve_path(unit->path, Role::kUnitPattern);
  } else if (auto* positional = std::get_if<ast::TupleStructPattern>(&node)) {
    const bool is_assigned =
        world().sources.mark(pattern.span.mark).kind == Mark::Kind::kDestructuring;
    resolve_path(positional->path, is_assigned ? Role::kAssignedCall : Role::kTuplePattern);
    each(positional->elements);
  } else if (auto* record = std::get_if<ast::StructPattern>(&node)) {
    resolve_path(record->path, Role::kRecord);
    for (const ast::FieldPattern& field : record->fields) gather(*field.pattern, variables);
  } else if (auto* tuple = std::get_if<ast::TuplePattern>(&node)) {
    each(tuple->elements);
  } else if (auto* slice = std::get_if<ast::SlicePattern>(&node)) {
    each(slice->elements);
  } else if (auto* reference = std::get_if<ast::RefPattern>(&node)) {
    gather(*reference->pointee, variables);
  } else if (auto* choice = std::get_if<ast::OrPattern>(&node)) {
    gather_alternatives(*choice, variables);
  } else {
    walk(pattern);
  }
}

// A bare name is a constant or a unit constructor if there is one in scope, else a new variable.
void Resolver::gather_binding(ast::Pattern& pattern, Variables& variables) {
  auto& binding = std::get<ast::BindingPattern>(pattern.node);
  const ast::Ident name = binding.name;
  const Found found = find_name(name, Space::kValue, true);
  const Def* def = found.res.kind == ast::Res::Kind::kDef ? found.res.def : found.binding.def;
  if (found.binding.is_ambiguous && def->kind == DefKind::kFunction) {
    fail(name.span, kAmbiguousName, "two glob imports bring in `{}`", name.name);
  }
  if (def != nullptr && def->kind != DefKind::kFunction) {
    const bool is_bare = !binding.is_ref && !binding.is_mut && binding.subpattern == nullptr;
    if (is_bare && def->kind != DefKind::kStatic && def->shape == ast::Shape::kUnit) {
      ast::Path& path = pattern.node.emplace<ast::PathPattern>().path;
      path.segments = {{name}};
      path.span = name.span;
      resolve_path(path, Role::kValue);
      return;
    }
    fail(name.span, kBindingShadowsItem, "a variable cannot shadow `{}`", name.name);
  }
  variables.all.push_back(&binding);
  if (!variables.first.emplace(Variables::key_of(binding), &binding).second) {
    fail(name.span, kDuplicateBinding, "`{}` is bound more than once", name.name);
  }
  if (binding.subpattern != nullptr) gather(*binding.subpattern, variables);
}

void Resolver::gather_alternatives(ast::OrPattern& pattern, Variables& variables) {
  std::vector<Variables> alternatives(pattern.alternatives.size());
  Variables any;
  for (std::size_t i = 0; i < alternatives.size(); ++i) {
    gather(*pattern.alternatives[i], alternatives[i]);
    any.first.insert(alternatives[i].first.begin(), alternatives[i].first.end());
    any.all.insert(any.all.end(), alternatives[i].all.begin(), alternatives[i].all.end());
  }
  for (const auto& [key, first] : any.first) {
    for (std::size_t i = 0; i < alternatives.size(); ++i) {
      const auto own = alternatives[i].first.find(key);
      if (own == alternatives[i].first.end()) {
        fail(pattern.alternatives[i]->span, kUnboundInAlternative,
             "`{}` is not bound in this alternative", key.first);
        break;
      }
      if (own->second->is_ref != first->is_ref || own->second->is_mut != first->is_mut) {
        fail(own->second->name.span, kBindingModesDiffer,
             "`{}` is bound in another way in an earlier alternative", key.first);
        break;
      }
    }
  }
  merge(variables, any, kDuplicateBinding);
}

}  // namespace fieldspec::resolve
