// RapidCheck properties as Boost tests.
#pragma once

#include <rapidcheck.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <sstream>

namespace fieldspec {

// The seed is fixed, so that CI repeats itself. RC_PARAMS="seed=N max_success=N" searches further.
template <typename Property>
void check_property(const Property& property) {
  rc::detail::TestParams parameters = rc::detail::configuration().testParams;
  if (std::getenv("RC_PARAMS") == nullptr) parameters.seed = 3681;  // NOLINT(*-mt-unsafe)
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  BOOST_TEST(result.template is<rc::detail::SuccessResult>(), message.str());
}

// An index below `count`, equally likely at every size of test.
inline std::size_t pick_below(std::size_t count) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, count));
}

}  // namespace fieldspec
