// Converting generic arguments: their number, their kinds, defaults and constants.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/facts.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

Span span_of_arg(const ast::GenericArg& arg) {
  if (const auto* lifetime = std::get_if<ast::Lifetime>(&arg)) return lifetime->name.span;
  if (const auto* type = std::get_if<ast::Type*>(&arg)) return (*type)->span;
  return std::get<ast::AnonConst>(arg).value->span;
}

bool has_default(const ParamInfo& param) {
  const ast::GenericParam& written = *param.def->param;
  return param.kind == ParamInfo::Kind::kConst ? written.default_value.value != nullptr
                                               : written.type != nullptr;
}

// Looks through one pair of braces, as in `{ N }`.
const ast::Expr& without_braces(const ast::Expr& expr) {
  const auto* block = std::get_if<ast::Block>(&expr.node);
  const bool is_plain = block != nullptr && block->statements.empty() && block->result != nullptr;
  return is_plain ? *block->result : expr;
}

// Whether the literal is a value of `type` as it stands, with nothing to check or evaluate.
bool is_plain_value(const ast::Literal& literal, Ty type) {
  if (literal.kind == ast::Literal::Kind::kBool) return type->is(TyKind::kBool);
  if (literal.kind != ast::Literal::Kind::kInt || !type->is(TyKind::kInt)) return false;
  return literal.suffix.empty() && literal.value >> (bit_width(type->int_ty()) - 1) == 0;
}

}  // namespace

// Matches the arguments of one segment to the parameters of `def`.
struct Converter::Arguments {
  Converter& self;
  World& world;
  const Def& def;
  const ast::PathSegment& segment;
  std::span<const ParamInfo> params;  // Those that remain to be given.
  std::vector<Ty> result;
  std::vector<const ast::Lifetime*> lifetimes = {};
  std::vector<const ast::GenericArg*> others = {};
  bool infers_others = false;
  bool has_failed = false;

  void fail(Span span, ErrorKind kind, std::string message) {
    self.error(span, kind, std::move(message));
    has_failed = true;
  }

  void sort_written() {
    if (segment.args == nullptr) return;
    for (const ast::GenericArg& arg : segment.args->args) {
      const auto* lifetime = std::get_if<ast::Lifetime>(&arg);
      if (lifetime == nullptr) {
        others.push_back(&arg);
        continue;
      }
      if (!others.empty() && lifetime_param_count(def) > 0) {
        fail(span_of_arg(*others[0]), kWrongArgumentKind, "lifetime arguments must come first");
      }
      lifetimes.push_back(lifetime);
    }
  }

  void check_lifetime_count() {
    if (lifetimes.empty()) return;
    const auto early = static_cast<std::size_t>(std::ranges::count_if(params, [](const auto& p) {
      return p.kind == ParamInfo::Kind::kLifetime && !p.is_late_bound && !p.is_synthetic;
    }));
    if (lifetimes.size() == early) return;
    if (std::ranges::none_of(params, &ParamInfo::is_late_bound)) {
      fail(segment.name.span, kGenericArgumentCount,
           fmt::format("`{}` takes {} lifetime arguments, not {}", def.name, early,
                       lifetimes.size()));
    } else {
      fail(lifetimes[0]->name.span, kLateBoundLifetimeGiven,
           "a late-bound lifetime cannot be given");
    }
  }

  void check_other_count() {
    std::size_t most = 0;
    std::size_t least = 0;
    for (const ParamInfo& param : params) {
      if (param.kind == ParamInfo::Kind::kLifetime || param.is_synthetic) continue;
      ++most;
      if (!has_default(param)) ++least;
    }
    if (infers_others || (others.size() >= least && others.size() <= most)) return;
    if (def.crate->is_std && def.kind == DefKind::kStruct && most > 0 &&
        others.size() == most + 1) {
      unsupported(segment.name.span, fmt::format("a hasher or an allocator for `{}`", def.name));
    }
    fail(segment.name.span, kGenericArgumentCount,
         fmt::format("`{}` takes {} generic arguments, not {}", def.name,
                     others.size() < least ? least : most, others.size()));
  }

  // `T: 'a` makes `'a` the lifetime of a `dyn` that is given for `T`. Two such bounds make it the
  // error type.
  Ty object_default(const Def& param) {
    // The bounds of an associated type's own parameters do not count.
    if (def.kind == DefKind::kAlias && container_of(def) != nullptr) return nullptr;
    const std::vector<ParamInfo>& all = generics_of(world, def).params;
    const ast::Lifetime* only = nullptr;
    for (const ast::Bound* bound : written_bounds_on(def, param)) {
      if (!bound->lifetime) continue;
      if (only != nullptr && only->def != bound->lifetime->def) return common(world).error;
      only = &*bound->lifetime;
    }
    if (only == nullptr) return nullptr;
    if (only->def == nullptr) return common(world).static_region;
    const auto index =
        static_cast<std::size_t>(std::ranges::find(all, only->def, &ParamInfo::def) - all.begin());
    if (def.kind != DefKind::kTrait) return index < result.size() ? result[index] : nullptr;
    // rustc forgets a trait's `Self` here, and so takes the argument after the one that is meant.
    const bool has_next = index + 1 < result.size() && result[index + 1]->is_region();
    return has_next ? result[index + 1] : common(world).error;
  }

  Ty written_argument(const ParamInfo& param, const ast::GenericArg& arg) {
    const auto* type = std::get_if<ast::Type*>(&arg);
    const ast::Path* path = type != nullptr ? path_in(*type) : nullptr;
    const Def* named = path != nullptr ? path->res.def : nullptr;
    const bool names_const =
        named != nullptr && path->segments.size() == 1 &&
        (named->kind == DefKind::kConst || named->kind == DefKind::kConstParam);
    const Span span = span_of_arg(arg);
    if (param.kind == ParamInfo::Kind::kType) {
      if (type == nullptr || names_const)
        return self.error(span, kWrongArgumentKind, "a type is needed here");
      const bool may_be_object = path != nullptr
                                     ? named != nullptr && named->kind == DefKind::kTrait
                                     : std::holds_alternative<ast::DynType>((*type)->node);
      return self.type_with_object_default(**type,
                                           may_be_object ? object_default(*param.def) : nullptr);
    }
    const Ty expected = type_of(world, *param.def);
    if (type == nullptr) return self.constant(std::get<ast::AnonConst>(arg), expected);
    if (names_const) return self.const_path(*path, expected);
    if (std::holds_alternative<ast::InferType>((*type)->node)) return self.infer(span, true);
    if (named != nullptr && path->segments.size() == 1 && named->kind != DefKind::kTypeParam &&
        (named->kind == DefKind::kStatic || named->kind == DefKind::kFunction)) {
      unsupported(span, "this const argument");
    }
    return self.error(span, kWrongArgumentKind, "a constant is needed here");
  }

  Ty omitted_argument(const ParamInfo& param) {
    if (infers_others || param.is_synthetic) {
      return self.infer(segment.name.span, param.kind == ParamInfo::Kind::kConst);
    }
    if (facts_of(world, *param.def).header.is_busy()) {
      return self.error(segment.name.span, kCycle, "this default depends on itself");
    }
    const Ty fallback = default_of(world, *param.def);
    const bool is_forward = any_part(fallback, [&](Ty part) {
      return part->is(TyKind::kParam) && part->param_index() >= result.size();
    });
    return is_forward ? common(world).error : substitute(world, fallback, result);
  }

  void fill() {
    std::size_t next_lifetime = 0;
    std::size_t next_other = 0;
    for (const ParamInfo& param : params) {
      if (param.kind != ParamInfo::Kind::kLifetime) {
        if (has_failed) {
          result.push_back(common(world).error);
        } else if (next_other < others.size() && !param.is_synthetic) {
          result.push_back(written_argument(param, *others[next_other++]));
        } else {
          result.push_back(omitted_argument(param));
        }
      } else if (param.is_late_bound || param.is_synthetic || (has_failed && !lifetimes.empty())) {
        result.push_back(common(world).erased);
      } else if (lifetimes.empty()) {
        result.push_back(self.elided_region(&segment, next_lifetime++, segment.name.span, true));
      } else {
        result.push_back(self.region(*lifetimes[next_lifetime++]));
      }
    }
  }
};

Args Converter::positional_args(const Def& def, const ast::PathSegment& segment, Args first,
                                bool infers_omitted) {
  const std::span<const ParamInfo> params = generics_of(*world_, def).params;
  if (params.empty() && segment.args == nullptr) return {};
  Arguments arguments{*this,
                      *world_,
                      generics_owner(def),
                      segment,
                      params.subspan(first.size()),
                      {first.begin(), first.end()}};
  if (segment.args != nullptr && segment.args->is_parenthesised) {
    arguments.fail(segment.name.span,
                   def.kind == DefKind::kTrait ? kGenericArgumentCount : kParenthesisedArguments,
                   "only the `Fn` traits take arguments in parentheses");
  } else {
    arguments.sort_written();
    arguments.infers_others = infers_omitted && inference_ != nullptr && arguments.others.empty();
    arguments.check_lifetime_count();
    arguments.check_other_count();
  }
  arguments.fill();
  return make_tuple(*world_, arguments.result)->args;
}

Args Converter::args_for(const Def& def, const ast::PathSegment& segment, Args first,
                         bool infers_omitted) {
  forbid_constraints(segment);
  return positional_args(def, segment, first, infers_omitted);
}

Args Converter::method_args(const Def& method, const ast::PathSegment& segment, Args first) {
  const auto& params = generics_of(*world_, method).params;
  if (segment.args == nullptr || std::ranges::none_of(params, &ParamInfo::is_late_bound)) {
    return args_for(method, segment, first, true);
  }
  ast::GenericArgs args = *segment.args;
  std::erase_if(args.args, [](const ast::GenericArg& arg) {
    return std::holds_alternative<ast::Lifetime>(arg);
  });
  return args_for(method, {segment.name, &args}, first, true);
}

void Converter::forbid_constraints(const ast::PathSegment& segment) {
  const ast::GenericArgs* args = segment.args;
  if (args == nullptr || args->constraints.empty() || args->is_parenthesised) return;
  error(args->constraints[0].name.span, kMisplacedConstraint,
        "an associated type cannot be constrained here");
}

void Converter::forbid_args(const ast::PathSegment& segment) {
  forbid_constraints(segment);
  if (segment.args == nullptr || segment.args->args.empty()) return;
  error(span_of_arg(segment.args->args[0]),
        segment.args->is_parenthesised ? kParenthesisedArguments : kNeedlessGenericArguments,
        "`{}` takes no generic arguments", segment.name.name);
}

Ty Converter::const_path(const ast::Path& path, Ty expected) {
  const Def& def = *path.res.def;
  forbid_args(path.segments.back());
  const Ty actual = type_of(*world_, def);
  if (actual->has(Term::kErrors) || expected->has(Term::kErrors)) return common(*world_).error;
  const bool is_param = def.kind == DefKind::kConstParam;
  if (actual != expected) {
    if (actual->has(Term::kProjections)) unsupported(path.span, "a constant of an associated type");
    world_->context().fail(stable::kTypeAgreement, path.span,
                           is_param ? kUncoded : kMismatchedTypes, "`{}` is not of type `{}`",
                           def.name, to_string(expected));
    return common(*world_).error;
  }
  return is_param ? parameter(def, path.span) : evaluator::const_argument(*world_, def);
}

Ty Converter::constant(const ast::AnonConst& written, Ty expected) {
  const ast::Expr& value = without_braces(*written.value);
  if (ast::hole_in(value) != nullptr) return infer(value.span, true);
  if (written.def == nullptr || written.def->has_errors) return common(*world_).error;
  Lazy<Ty>& type = facts_of(*world_, *written.def).type;
  const auto* named = std::get_if<ast::PathExpr>(&value.node);
  const Def* param = named != nullptr ? named->path.res.def : nullptr;
  if (param != nullptr && param->kind == DefKind::kConstParam) {
    type.set(type_of(*world_, *param));
    return const_path(named->path, expected);
  }
  type.set(expected);
  const auto* literal = std::get_if<ast::Literal>(&value.node);
  if (literal != nullptr && is_plain_value(*literal, expected)) {
    return make_const(*world_, literal->value);
  }
  // A const parameter of any other type is an error where it is declared.
  const bool is_scalar = expected->kind <= TyKind::kInt;
  return is_scalar ? evaluator::const_argument(*world_, *written.def) : common(*world_).error;
}

}  // namespace fieldspec::types
