// The checks on items, one function for each family.
#pragma once

#include <fmt/format.h>

#include <string_view>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/specs/stable.h"
#include "oracle/types/facts.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types::items {

template <class... Values>
void ill_formed(World& world, Span span, ErrorKind kind, fmt::format_string<Values...> message,
                Values&&... values) {
  world.context().fail(stable::kItemWellFormed, span, kind,
                       fmt::format(message, std::forward<Values>(values)...));
}

template <class... Values>
void incoherent(World& world, Span span, ErrorKind kind, fmt::format_string<Values...> message,
                Values&&... values) {
  world.context().fail(stable::kItemCoherence, span, kind,
                       fmt::format(message, std::forward<Values>(values)...));
}

// An impl's trait with its arguments, or else its self type.
Ty header_of_impl(World& world, const Def& impl);

// cycles.cpp. Each is false if it has found a cycle.
bool check_supertrait_cycles(World& world, const Crate& crate);
bool check_recursive_types(World& world, const Crate& crate);

// signatures.cpp
void check_signature(World& world, const Def& item);
void check_main(World& world, const Crate& crate);

// parameters.cpp
void check_parameters(World& world, const Def& item);
// False if an impl has a parameter that its header does not determine.
bool check_constrained_parameters(World& world, const Def& impl);

// adts.cpp
void check_adt(World& world, const Def& adt);

// generic_associated_types.cpp
void check_required_bounds(World& world, const Def& trait);

// trait_impls.cpp
void check_trait_impl(World& world, const Def& impl);

// impl_members.cpp
void compare_member(World& world, const Def& member, const Def& declared);

// coherence.cpp. False if the impl may not exist at all.
bool check_impl_header(World& world, const Def& impl);

// overlap.cpp. False if the impl conflicts with an earlier one.
bool check_trait_overlap(World& world, const Def& impl);
void check_inherent_overlap(World& world, const Crate& crate);

}  // namespace fieldspec::types::items
