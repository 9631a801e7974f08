// `#[repr]`: which hints exist, what each may be on, and which go together.
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/expand/attributes.h"
#include "oracle/specs/stable.h"

namespace fieldspec::expand {
namespace {

constexpr auto kIntegerHints = std::to_array<std::string_view>(
    {"i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"});

class Representation {
 public:
  Representation(Context& context, const AttributePlace& place)
      : context_(&context), place_(&place) {}

  void add(const ast::Meta& hint) {
    const std::string_view name = hint.name.text();
    const Target target = place_->target;
    const bool is_integer = std::ranges::find(kIntegerHints, name) != kIntegerHints.end();
    if (first_ == nullptr) first_ = &hint;
    ++count_;
    if (name == "align" || name == "packed") {
      add_alignment(hint);
    } else if (name == "simd" || hint.form != ast::Meta::Form::kWord ||
               (name == "transparent" && target == Target::kUnion)) {
      unmodelled(hint);
    } else if (!is_integer && name != "C" && name != "Rust" && name != "transparent") {
      fail(hint.span, kUnknownRepr, fmt::format("`{}` is no representation", name));
      return;
    }
    is_transparent_ = is_transparent_ || name == "transparent";
    if (is_integer || name == "C" || name == "Rust") layouts_.push_back(name);
    const bool is_record = target == Target::kStruct || target == Target::kUnion;
    if (target == Target::kEnum ? name == "packed" : !is_record || is_integer) {
      fail(hint.span, name == "align" && target == Target::kFunction ? kUncoded : kMisplacedRepr,
           fmt::format("`repr({})` cannot stand here", name));
    }
  }

  void check_together() const {
    if (is_transparent_ && count_ > 1)
      fail(first_->span, kTransparentWithHint, "`repr(transparent)` admits no other hint");
    if (packing_ != 0 && is_aligned_)
      fail(place_->name, kPackedAndAligned, "a type cannot be both packed and aligned");
    // Whether two layouts conflict depends on the variants and on a lint.
    if (std::ranges::adjacent_find(layouts_, std::ranges::not_equal_to()) != layouts_.end() ||
        (layouts_.size() > 1 && place_->target == Target::kEnum)) {
      unmodelled(*first_);
    }
  }

 private:
  [[noreturn]] static void unmodelled(const ast::Meta& hint) {
    unsupported(hint.span, "this representation");
  }

  void fail(Span span, ErrorKind kind, std::string message) const {
    context_->fail(stable::kAttributeValid, span, kind, std::move(message));
  }

  void add_alignment(const ast::Meta& hint) {
    constexpr std::uint64_t kLargest = std::uint64_t{1} << 29U;
    const bool packs = hint.name == "packed";
    std::uint64_t bytes = 1;
    if (!packs || hint.form != ast::Meta::Form::kWord) {
      if (hint.list.size() != 1 || hint.list.front().form != ast::Meta::Form::kLiteral)
        unmodelled(hint);
      const std::string_view digits = hint.list.front().value.text();
      const auto [end, error] =
          std::from_chars(digits.data(), digits.data() + digits.size(), bytes);
      if (error != std::errc() || end != digits.data() + digits.size()) unmodelled(hint);
      if (!std::has_single_bit(bytes) || bytes > kLargest) {
        fail(hint.list.front().span, kBadAlignment, "an alignment is a power of two, up to 2^29");
      }
    }
    if (packs && packing_ != 0 && packing_ != bytes)
      fail(place_->name, kConflictingPacking, "a type is packed in two ways");
    if (packs) packing_ = bytes;
    is_aligned_ = is_aligned_ || !packs;
  }

  Context* context_;
  const AttributePlace* place_;
  const ast::Meta* first_ = nullptr;
  std::size_t count_ = 0;
  std::vector<std::string_view> layouts_;
  std::uint64_t packing_ = 0;  // In bytes, if the type is packed.
  bool is_aligned_ = false;
  bool is_transparent_ = false;
};

}  // namespace

std::string_view discriminant_type(const ast::Attributes& attributes) {
  for (const ast::Attribute& attribute : attributes) {
    if (attribute.meta.name != "repr") continue;
    for (const ast::Meta& hint : attribute.meta.list) {
      if (std::ranges::find(kIntegerHints, hint.name.text()) != kIntegerHints.end())
        return hint.name.text();
    }
  }
  return "isize";
}

void check_representation(World& world, const ast::Attributes& attributes,
                          const AttributePlace& place) {
  Representation representation(world.context(), place);
  for (const ast::Attribute& attribute : attributes) {
    if (attribute.meta.name != "repr") continue;
    if (attribute.meta.list.empty() && place.target != Target::kStruct &&
        place.target != Target::kEnum) {
      unsupported(attribute.span, "an empty `repr`");
    }
    for (const ast::Meta& hint : attribute.meta.list) representation.add(hint);
  }
  representation.check_together();
}

}  // namespace fieldspec::expand
