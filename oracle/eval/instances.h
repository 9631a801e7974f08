// The instances of generic code that a build would compile.
#pragma once

#include <vector>

#include "oracle/base/context.h"
#include "oracle/eval/code.h"
#include "oracle/eval/failure.h"

namespace fieldspec::eval {

// Evaluates the constants and defaults that each of them mentions.
void check_reachable_instances(World& world);

// Whether it has a type or const parameter.
bool is_generic(World& world, const Def& def);

// False for a constant of the library that nothing of the user's can reach into.
bool may_fail(const typed::Expr& use);

// The graph of a checked function, then those of its closures.
std::vector<const mir::Body*> graphs_within(World& world, const Def& function);

// Runs `work`, which no other work depends on.
template <class Work>
void attempt_evaluation(World& world, const Work& work) {
  world.context().attempt([&] {
    try {
      work();
    } catch (const AlreadyReported&) {  // NOLINT(bugprone-empty-catch): there is no more to say.
    } catch (const TooGeneric&) {       // NOLINT(bugprone-empty-catch): its instances are checked.
    }
  });
}

}  // namespace fieldspec::eval
