#include "oracle/resolve/other_crates.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/resolve/lookup.h"

namespace fieldspec::resolve {
namespace {

[[noreturn]] void give_up_on_crate(Span span, std::string construct) {
  throw Unsupported{
      .span = span,
      .construct = std::move(construct),
      .voids_errors = true,
      .help = {"fieldspec reads no dependency and runs no procedural macro. Copy the types and "
               "literals in question to a file that needs neither, and check that file"}};
}

}  // namespace

void refuse_dependency(const Crate& crate, const ast::Ident& name) {
  if (crate.source == nullptr || !crate.source->package) return;
  if (std::ranges::count(crate.source->package->dependencies, name.name.text()) > 0)
    give_up_on_crate(name.span, fmt::format("the dependency `{}`", name.name));
}

std::vector<std::string> explain_missing_crate(const Crate& crate, const ast::Ident& name) {
  refuse_dependency(crate, name);
  const bool is_like_type = std::isupper(static_cast<unsigned char>(name.name.text().front())) != 0;
  if (crate.source == nullptr || is_like_type || is_path_keyword(name.name)) return {};
  if (!crate.source->package) {
    return {
        fmt::format("no Cargo.toml was read, so no dependency is known. If `{}` is one, check "
                    "the package's folder",
                    name.name)};
  }
  if (crate.source->package->may_have_other_crates) {
    give_up_on_crate(name.span,
                     fmt::format("`{}`, which may be the library of a dependency", name.name));
  }
  return {};
}

}  // namespace fieldspec::resolve
