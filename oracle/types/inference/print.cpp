// Terms as messages show them.
#include <fmt/format.h>

#include <string>
#include <utility>

#include "oracle/resolve/def.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

// Longer text is cut short, which also bounds the recursion.
constexpr std::size_t kLongestText = 300;

class TermPrinter {
 public:
  std::string print(Ty term) && {
    write(term);
    if (text_.size() > kLongestText) text_ += "...";
    return std::move(text_);
  }

 private:
  static bool is_shown(Ty term) {
    return !term->is_region() || term->is(TyKind::kStatic) || term->def != nullptr;
  }

  void list(Args terms, std::string_view open, std::string_view close, bool even_if_empty = false) {
    bool is_first = true;
    for (const Ty term : terms) {
      if (!is_shown(term)) continue;
      text_ += std::exchange(is_first, false) ? open : ", ";
      write(term);
    }
    if (is_first && even_if_empty) text_ += open;
    if (!is_first || even_if_empty) text_ += close;
  }

  void named(const Def& def, Args args) {
    text_ += def.name.text();
    list(args, "<", ">");
  }

  void projection(const Def& alias, Args args) {
    if (alias.kind == DefKind::kOpaque) {
      text_ += "impl Trait";
      return;
    }
    const std::size_t trait_count = args.size() - alias.params.size();
    text_ += '<';
    write(args[0]);
    text_ += " as ";
    named(*alias.parent, args.subspan(1, trait_count - 1));
    text_ += ">::";
    named(alias, args.subspan(trait_count));
  }

  void reference(Ty term) {
    text_ += '&';
    if (is_shown(term->args[0])) list(term->args.first(1), "", " ");
    if (term->is_mut) text_ += "mut ";
    write(term->pointee());
  }

  void function(Ty term) {
    if (term->is_unsafe) text_ += "unsafe ";
    if (term->abi() != 0) text_ += fmt::format("extern \"{}\" ", kAbiNames.at(term->abi()));
    text_ += "fn";
    list(term->args.first(term->args.size() - 1), "(", ")", true);
    if (!term->args.back()->is_unit()) list(term->args.last(1), " -> ", "");
  }

  void object(Ty term) {
    std::string_view separator = "dyn ";
    for (const Ty bound : term->args.subspan(1)) {
      if (bound->def->kind != DefKind::kTrait) continue;
      text_ += std::exchange(separator, " + ");
      named(*bound->def, bound->args);
    }
  }

  void pair(Args args, std::string_view open, std::string_view between, std::string_view close) {
    text_ += open;
    write(args[0]);
    text_ += between;
    write(args[1]);
    text_ += close;
  }

  static std::string_view variable(Ty term) {
    if (var_kind_of(term) == VarKind::kInt) return "{integer}";
    return var_kind_of(term) == VarKind::kFloat ? "{float}" : "_";
  }

  static std::string_view parameter(Ty term) {
    if (term->def->kind == DefKind::kTrait) return "Self";
    return term->def->param == nullptr ? "impl Trait" : term->def->name.text();
  }

  static std::string leaf(Ty term) {
    switch (term->kind) {
      case TyKind::kBool:
        return "bool";
      case TyKind::kChar:
        return "char";
      case TyKind::kInt:
        return std::string(kIntNames.at(static_cast<std::size_t>(term->int_ty())));
      case TyKind::kFloat:
        return fmt::format("f{}", term->float_bits());
      case TyKind::kStr:
        return "str";
      case TyKind::kNever:
        return "!";
      case TyKind::kFnDef:
        return fmt::format("fn item {{{}}}", term->def->name);
      case TyKind::kClosure:
        return is_coroutine(*term->def) ? "{async block}" : "{closure}";
      case TyKind::kOpaque:
        return "impl Trait";
      case TyKind::kParam:
        return std::string(parameter(term));
      case TyKind::kVar:
        return std::string(variable(term));
      case TyKind::kError:
        return "{error}";
      case TyKind::kConstValue:
        return fmt::format("{}", term->value);
      case TyKind::kStatic:
        return "'static";
      default:
        return std::string(term->def != nullptr ? term->def->name.text() : "'_");
    }
  }

  void write(Ty term) {
    if (text_.size() > kLongestText) return;
    const Args args = term->args;
    switch (term->kind) {
      case TyKind::kAdt:
      case TyKind::kDynBound:
        return named(*term->def, args);
      case TyKind::kRef:
        return reference(term);
      case TyKind::kPointer:
        return list(args, term->is_mut ? "*mut " : "*const ", "");
      case TyKind::kTuple:
        return list(args, "(", args.size() == 1 ? ",)" : ")", true);
      case TyKind::kArray:
        return pair(args, "[", "; ", "]");
      case TyKind::kSlice:
        return list(args, "[", "]");
      case TyKind::kFnPtr:
        return function(term);
      case TyKind::kDyn:
        return object(term);
      case TyKind::kProjection:
        return projection(*term->def, args);
      case TyKind::kImplements:
        list(args.first(1), "", is_const_bound(term) ? ": const " : ": ");
        return named(*term->def, args.subspan(1));
      case TyKind::kProjects:
        projection(*term->def, args.first(args.size() - 1));
        return list(args.last(1), " == ", "");
      case TyKind::kOutlives:
        return pair(args, "", ": ", "");
      default:
        text_ += leaf(term);
    }
  }

  std::string text_;
};

}  // namespace

std::string to_string(Ty term) { return TermPrinter().print(term); }

}  // namespace fieldspec::types
