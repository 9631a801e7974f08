#include "oracle/expand/macro_resolver.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/imports.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/other_crates.h"
#include "oracle/specs/stable.h"

namespace fieldspec::expand {
namespace {

using resolve::MacroKind;

const Def* macro_at_end(const resolve::Walk& walk, const ast::Path& path, MacroKind kind) {
  const Def* def = walk.binding.def;
  const bool fits = def != nullptr && walk.segments == path.segments.size() &&
                    def->kind == DefKind::kMacro && resolve::kind_of_macro(*def) == kind;
  return fits ? def : nullptr;
}

// In the text of a macro with `#[macro_export(local_inner_macros)]`, `name!` means `$crate::name!`.
std::optional<ast::Path> in_defining_crate(World& world, const ast::Path& path, MacroKind kind) {
  const Span span = path.segments.front().name.span;
  if (kind != MacroKind::kBang || path.segments.size() > 1 || path.is_global || span.mark == 0)
    return std::nullopt;
  const ast::Item* macro = world.sources.mark(span.mark).macro;
  const ast::Attribute* exported =
      macro != nullptr ? ast::find_attribute(macro->attributes, "macro_export") : nullptr;
  if (exported == nullptr || exported->meta.list.empty()) return std::nullopt;
  ast::Path qualified = path;
  qualified.segments.insert(qualified.segments.begin(),
                            ast::PathSegment{{world.intern("$crate"), span}});
  return qualified;
}

}  // namespace

const Def* MacroResolver::peek(const ast::Path& path, const resolve::Site& site,
                               MacroKind kind) const {
  if (const auto qualified = in_defining_crate(*world_, path, kind))
    return peek(*qualified, site, kind);
  return macro_at_end(resolve::walk_macro_path(*world_, site, path, kind), path, kind);
}

const Def* MacroResolver::take(const ast::Path& path, const resolve::Site& site, MacroKind kind) {
  if (const auto qualified = in_defining_crate(*world_, path, kind))
    return take(*qualified, site, kind);
  const Def* macro = peek(path, site, kind);
  const ast::Ident& first = path.segments.front().name;
  if (macro != nullptr)
    resolve::refuse_if_unusable(*world_, *macro, path.segments.back().name.span);
  // Nothing that a program declares can change the library's own paths.
  const bool is_settled = crate_->is_std || (first.name == "$crate" &&
                                             world_->sources.mark(first.span.mark).crate->is_std);
  if (macro == nullptr || !is_settled) calls_.push_back({path, site, kind, macro});
  return macro;
}

const Def* MacroResolver::take(const ast::Meta& path, const resolve::Site& site, MacroKind kind) {
  std::string_view rest = path.name.text();
  ast::Path parsed{.is_global = rest.starts_with("::"), .span = path.span};
  while (!rest.empty()) {
    const std::string_view segment = rest.substr(0, rest.find("::"));
    if (!segment.empty()) parsed.segments.push_back({{world_->intern(segment), path.span}});
    rest.remove_prefix(std::min(segment.size() + 2, rest.size()));
  }
  return parsed.segments.empty() ? nullptr : take(parsed, site, kind);
}

void MacroResolver::move_calls(std::size_t first, Def& block) {
  for (std::size_t i = first; i < calls_.size(); ++i) calls_[i].site.scope = &block;
}

void MacroResolver::check(const Call& call) const {
  const ast::Path& path = call.path;
  const ast::Ident& first = path.segments.front().name;
  resolve::Walk walk = resolve::walk_macro_path(*world_, call.site, path, call.kind);
  if (walk.binding.is_broken) return;
  const Def* macro = macro_at_end(walk, path, call.kind);
  const bool is_alone = path.segments.size() == 1;
  const bool lacks_crate = walk.segments == 0 && !is_alone;
  if (lacks_crate) resolve::refuse_dependency(*crate_, first);
  // An attribute that is no macro is judged with the other attributes.
  if (call.kind == MacroKind::kAttribute) {
    if (macro != nullptr)
      unsupported(path.span, fmt::format("the attribute macro `{}`", macro->name));
    return;
  }
  if (!path.is_global && !resolve::is_path_keyword(first.name) &&
      resolve::is_lexically_ambiguous(
          *world_, call.site,
          is_alone ? resolve::LexicalName{first.name, resolve::Space::kMacro, call.kind}
                   : resolve::LexicalName{first.name, resolve::Space::kType})) {
    walk.ambiguous_at = 0;
  }
  resolve::check_access(*world_, walk, path.segments);
  if (walk.ambiguous_at) return;
  if (macro != call.macro) {
    unsupported(path.span, "a call of a macro that a later body or expansion declares");
  }
  if (macro != nullptr) return;
  Fault fault{path.span,
              is_alone || walk.segments == path.segments.size() ? kUncoded : kUnresolvedPath,
              fmt::format("no macro `{}` is in scope", path.segments.back().name.name)};
  if (lacks_crate) fault.help = resolve::explain_missing_crate(*crate_, first);
  world_->context().fail(stable::kMacroExpansion, std::move(fault));
}

void MacroResolver::check_calls(const std::vector<Def*>& scopes) const {
  // The phases end with a missing macro, and its cause may be an import that fails.
  // An import from a dependency may also bring attributes, or hide a macro of the library.
  const bool has_dependencies = crate_->source != nullptr && crate_->source->package &&
                                !crate_->source->package->dependencies.empty();
  if (has_dependencies || std::ranges::any_of(calls_, [](const Call& call) {
        return call.macro == nullptr && call.kind != MacroKind::kAttribute;
      })) {
    resolve::check_imports(*world_, scopes);
  }
  for (const Call& call : calls_) check(call);
}

}  // namespace fieldspec::expand
