#include "oracle/declarations/values.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/declarations/samples.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/pointers.h"
#include "oracle/resolve/def.h"
#include "oracle/types/env.h"
#include "oracle/types/instance.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::declarations {
namespace {

constexpr std::uint64_t kStepsForCall = 200'000;
constexpr std::size_t kMostParts = 200'000;
constexpr int kDeepestPointer = 8;  // A static may point to itself.

using Texts = std::vector<std::string>;

std::string scalar_text(const eval::Cell& cell, types::Ty type) {
  using eval::Tag;
  if (cell.is(Tag::kBool)) return cell.low != 0 ? "true" : "false";
  const std::string suffix = types::to_string(type);
  if (cell.is(Tag::kF32))
    return fmt::format("{}{}", std::bit_cast<float>(static_cast<std::uint32_t>(cell.low)), suffix);
  if (cell.is(Tag::kF64)) return fmt::format("{}{}", std::bit_cast<double>(cell.low), suffix);
  if (cell.is(Tag::kChar)) return fmt::format("'\\u{{{:x}}}'", cell.low);
  const u128 sign = u128{1} << (eval::width_of(cell.tag) - 1);
  const bool is_negative = eval::is_signed(cell.tag) && (cell.bits() & sign) != 0;
  return fmt::format("{}{}{}", is_negative ? "-" : "",
                     is_negative ? 2 * sign - cell.bits() : cell.bits(), suffix);
}

// With no quotes, since the names in it change when what they name is renamed.
std::string escaped(std::string_view output) {
  const std::string quoted = fmt::format("{:?}", output);
  return quoted.substr(1, quoted.size() - 2);
}

class ValueReader {
 public:
  using Cell = eval::Cell;
  using Layout = eval::Layout;
  using Ty = types::Ty;
  using TyKind = types::TyKind;

  explicit ValueReader(World& world) : world_(world), process_(world.scratch<eval::Process>()) {}

  std::string constant(const Def& def, types::Args args) {
    Ty type = types::monomorphise(world_, types::type_of(world_, def), args);
    try {
      return read(eval::layout_of(world_, type), eval::value_of(world_, def, args).data());
    } catch (const eval::AlreadyReported&) {
      return "an error";
    }
  }

  // `self` points to a callable that is called by reference.
  std::string calls(Ty callable, const Cell* self = nullptr) {
    const types::Args parts = signature_of(callable);
    const eval::Function& code = eval::caller_of(world_, callable, self == nullptr);
    if (code.intrinsic != nullptr) throw NoValue();
    Texts results;
    for (std::size_t number = 0; number < (parts.size() == 1 ? 1 : kSamples); ++number) {
      std::vector<Cell> arguments(self, self == nullptr ? self : self + 1);
      std::vector<std::pair<const Layout*, std::size_t>> places;
      for (Ty param : parts.first(parts.size() - 1)) {
        const Layout& layout = eval::layout_of(world_, param);
        const std::size_t at = arguments.size();
        arguments.resize(at + layout.size);
        write_sample(world_, layout, number + places.size(), arguments.data() + at);
        places.emplace_back(&layout, at);
      }
      std::string result = call(code, arguments, eval::layout_of(world_, parts.back()));
      // What a call leaves behind a `&mut` is a result too, so the arguments are read after it.
      Texts given;
      for (const auto& [layout, at] : places) given.push_back(read(*layout, arguments.data() + at));
      results.push_back(fmt::format("({}) => {}", fmt::join(given, ", "), result));
    }
    return fmt::format("fn {{ {} }}", fmt::join(results, ", "));
  }

 private:
  // The parameters, and then the result.
  types::Args signature_of(Ty callable) {
    const bool is_item = callable->is(TyKind::kFnDef);
    Ty pointer =
        is_item ? types::fn_pointer_of(world_, callable) : eval::signature_of_closure(callable);
    Ty parts = types::make_tuple(world_, types::instantiate_erased(world_, pointer)->args);
    return types::normalise_erased(world_, types::revealing_env(world_), parts)->args;
  }

  std::string call(const eval::Function& code, std::span<const Cell> arguments,
                   const Layout& result) {
    process_.steps = kEvaluationStepsLimit.value - kStepsForCall;
    process_.output.clear();
    process_.panics.clear();
    std::optional<std::vector<Cell>> cells;
    try {
      cells = eval::Machine(world_, nullptr).run(code, arguments);
    } catch (const eval::ProcessExit& exit) {
      return fmt::format("exit({})", exit.code);
    }
    const std::string output = std::exchange(process_.output, {});
    return (cells ? read(result, cells->data()) : "a panic") +
           (output.empty() ? "" : " printing " + escaped(output));
  }

  // `length` is that of a slice at the end of the value.
  std::string read(const Layout& layout, const Cell* value, std::uint64_t length = 0) {
    if (++parts_ > kMostParts) throw NoValue();
    if (layout.tag != eval::Tag::kUninit && value->is(eval::Tag::kUninit)) return "uninit";
    switch (layout.kind) {
      case Layout::Kind::kScalar:
        if (value->is(eval::Tag::kFunction)) return calls(value->type());
        return eval::is_pointer(value->tag) ? pointer(layout.type, *value)
                                            : scalar_text(*value, layout.type);
      case Layout::Kind::kStruct:
        return fields(layout.type->is(TyKind::kAdt) ? layout.type->def : nullptr, layout.fields(),
                      value, length);
      case Layout::Kind::kEnum: {
        const std::size_t variant = eval::variant_in(*value, layout.variants.size());
        return fields(layout.type->def->variants[variant], layout.variants[variant], value, 0);
      }
      case Layout::Kind::kUnion:
        return fields(layout.type->def, {layout.fields().at(value->low)}, value, 0);
      case Layout::Kind::kArray:
        return elements(*layout.element, value, layout.length);
      case Layout::Kind::kSlice:
        if (layout.type->is(TyKind::kStr)) return fmt::format("{:?}", eval::text_in(value, length));
        return elements(*layout.element, value, length);
      default:
        throw NoValue();
    }
  }

  std::string fields(const Def* variant, const Layout::Variant& list, const Cell* value,
                     std::uint64_t length) {
    Texts texts;
    for (const Layout::Field& field : list)
      texts.push_back(read(*field.layout, value + field.offset, length));
    const std::string_view name = variant == nullptr ? "" : variant->name.text();
    if (texts.empty() && variant != nullptr) return std::string(name);
    // The program's own fields have names, even those of a tuple struct, since they may be moved.
    if (variant == nullptr || variant->crate->is_std || variant->fields.size() != texts.size())
      return fmt::format("{}({})", name, fmt::join(texts, ", "));
    for (std::size_t i = 0; i < texts.size(); ++i)
      texts[i] = fmt::format("{}: {}", variant->fields[i]->name.text(), texts[i]);
    return fmt::format("{} {{ {} }}", name, fmt::join(texts, ", "));
  }

  std::string elements(const Layout& element, const Cell* first, std::uint64_t count) {
    Texts texts;
    for (std::uint64_t i = 0; i < count; ++i)
      texts.push_back(read(element, first + i * element.size));
    return fmt::format("[{}]", fmt::join(texts, ", "));
  }

  std::string pointer(Ty type, const Cell& cell) {
    if (cell.allocation == 0) return fmt::format("address {}", cell.low);
    if (cell.allocation == eval::Memory::dangling().allocation && type->is(TyKind::kPointer))
      return "dangling";
    const eval::Allocation& allocation = process_.memory.allocation_of(cell);
    // How much a collection holds, and has room for, is not to be told from its pointer.
    if (type->is(TyKind::kPointer) && allocation.kind == eval::Allocation::Kind::kHeap)
      throw NoValue();
    if (depth_ == kDeepestPointer) return "&..";
    // One that is shared is not the same as a copy of it.
    const Def* owner = allocation.owner;
    const bool is_shared = owner != nullptr && eval::is_mutable_static(world_, *owner);
    std::string text = is_shared ? fmt::format("&static {} = ", owner->name.text()) : "&";
    Ty target = type->pointee()->is(TyKind::kDyn) ? cell.type() : type->pointee();
    const Layout& layout = eval::layout_of(world_, target);
    ++depth_;
    text += target->is(TyKind::kClosure) || target->is(TyKind::kFnDef)
                ? calls(target, &cell)
                : read(layout, eval::pointee_of(process_.memory, cell, layout), cell.length());
    --depth_;
    return text;
  }

  World& world_;
  eval::Process& process_;
  std::size_t parts_ = 0;
  int depth_ = 0;
};

// A private function may be reshaped at will, so long as its callers do the same as before.
bool is_worth_calling(World& world, const Def& function) {
  const auto has_default = [](const Def* variant) {
    return std::ranges::any_of(variant->fields, &Def::default_value);
  };
  const Crate& crate = *function.crate;
  if (crate.is_library ? function.visible_in == nullptr : &function == crate.main) return true;
  return types::any_part(types::signature_of(world, function)->args.back(), [&](types::Ty part) {
    return part->is(types::TyKind::kAdt) && std::ranges::any_of(part->def->variants, has_default);
  });
}

std::string instances_text(World& world, const Def& def) {
  Texts texts;
  for (const types::Args args : sample_instances(world, def)) {
    ValueReader reader(world);
    world.scratch<eval::Process>().steps = 0;
    texts.push_back(def.kind == DefKind::kFunction
                        ? reader.calls(types::make(world, types::TyKind::kFnDef, def, args))
                        : reader.constant(def, args));
  }
  if (texts.empty()) throw NoValue();
  if (std::ranges::count(texts, texts.front()) == std::ssize(texts)) return texts.front();
  return fmt::format("{}", fmt::join(texts, " or "));
}

}  // namespace

std::optional<std::string> describe_value(World& world, const Def& def) {
  try {
    if (!types::owns_body(def) ||
        (def.kind == DefKind::kFunction && !is_worth_calling(world, def))) {
      return std::nullopt;
    }
    return instances_text(world, def);
  } catch (const LimitExceeded& exceeded) {
    // Any other may have left the world's tables half filled.
    if (exceeded.limit.name != kEvaluationStepsLimit.name) throw;
    return std::nullopt;
  } catch (const NoValue&) {
    return std::nullopt;
  } catch (const Unsupported&) {
    return std::nullopt;
  } catch (const eval::TooGeneric&) {
    return std::nullopt;
  } catch (const eval::AlreadyReported&) {
    return std::nullopt;
  }
}

}  // namespace fieldspec::declarations
