// Validation of ABIs, of `extern` blocks and of what only they may declare.
#include <algorithm>
#include <array>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/expand/validator.h"
#include "oracle/syntax/abi.h"

namespace fieldspec::expand {
namespace {

// Whether rustc knows the ABI, for another target or behind a feature.
bool is_unavailable_abi(std::string_view abi) {
  constexpr auto kStarts = std::to_array<std::string_view>(
      {"aapcs", "avr-", "cmse-", "custom", "fastcall", "gpu-", "msp430-", "ptx-", "riscv-", "rust-",
       "stdcall", "thiscall", "unadjusted", "vectorcall", "x86-"});
  return std::ranges::any_of(kStarts,
                             [&](std::string_view start) { return abi.starts_with(start); });
}

}  // namespace

void Validator::check_abi(Symbol abi, bool is_variadic, Span span) {
  if (is_unavailable_abi(abi.text())) unsupported(span, fmt::format("the ABI `{}`", abi));
  if (!abi.empty() && std::ranges::count(syntax::kAbiNames, abi.text()) == 0) {
    misshapen(span, fmt::format("there is no ABI `{}`", abi), kUnknownAbi);
  } else if (is_variadic && (abi.empty() || abi == "Rust")) {
    misshapen(span, "a variadic function needs an ABI like that of C", kVariadicAbi);
  }
}

void Validator::check_foreign(const ast::Item& item) {
  const ast::ExternBlock& block = *item.extern_block;
  const auto check_safety = [&](bool is_stated) {
    if (is_stated && !block.is_unsafe)
      misshapen(item.span, "only the items of an `unsafe extern` block state their safety");
  };
  if (const auto* variable = std::get_if<ast::Static>(&item.node)) {
    check_safety(variable->is_safe || variable->is_unsafe);
    if (variable->value != nullptr) misshapen(item.name.span, "a foreign static has no value here");
    return;
  }
  const auto* function = std::get_if<ast::Function>(&item.node);
  if (function == nullptr) {
    return misshapen(item.span, "an `extern` block holds only functions and statics",
                     std::holds_alternative<ast::Alias>(item.node) ? kUnstableFeature : kUncoded);
  }
  check_safety(function->is_safe || function->is_unsafe);
  if (function->is_variadic) check_abi(block.abi, true, item.span);
  if (function->body != nullptr) misshapen(item.name.span, "a foreign function has no body");
  if (function->is_const || function->is_async || !function->abi.empty()) {
    misshapen(item.span, "a foreign function cannot be `const`, `async` or `extern`");
  }
  for (const ast::Param& param : function->params) {
    const auto* binding = std::get_if<ast::BindingPattern>(&param.pattern->node);
    const bool is_name = binding != nullptr && !binding->is_ref && !binding->is_mut &&
                         binding->subpattern == nullptr;
    if (!is_name && !std::holds_alternative<ast::WildPattern>(param.pattern->node)) {
      misshapen(param.pattern->span, "a foreign function takes no patterns", kForeignPattern);
    }
  }
}

void Validator::check_not_foreign(const ast::Item& item) {
  const auto* block = std::get_if<ast::ExternBlock>(&item.node);
  const auto* function = std::get_if<ast::Function>(&item.node);
  const auto* variable = std::get_if<ast::Static>(&item.node);
  if (block != nullptr) {
    check_abi(block->abi, false, item.span);
    if (!block->is_unsafe && world().sources.edition_of(item.span) >= Edition::k2024) {
      misshapen(item.span, "an `extern` block must be `unsafe` from the 2024 edition on");
    }
  }
  if ((function != nullptr && function->is_safe) ||
      (variable != nullptr && (variable->is_safe || variable->is_unsafe))) {
    misshapen(item.span, "only an item of an `extern` block takes this qualifier");
  }
  if (function == nullptr) return;
  check_abi(function->abi, false, item.span);
  if (function->is_variadic)
    misshapen(item.span, "only a foreign function can be variadic", kUnstableFeature);
}

// What a name does to the linker is not modelled, so it must be one that nothing else can have.
void Validator::check_export(const ast::Item& item) {
  for (const ast::Attribute& attribute : item.attributes) {
    const ast::Meta& meta = attribute.meta;
    if (item.extern_block != nullptr || (meta.name != "no_mangle" && meta.name != "export_name"))
      continue;
    const Symbol name = meta.name == "no_mangle" ? item.name.name : meta.value;
    const bool is_plain =
        std::ranges::all_of(name.text(), [](char c) { return c > ' ' && c <= '~'; });
    if (name == "main" || name.empty() || !is_plain) {
      unsupported(attribute.span, "an exported name that may clash with another");
    }
  }
}

}  // namespace fieldspec::expand
