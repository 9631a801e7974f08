// The usual reasons why a section of a proposal states no rule.
#pragma once

#include <string_view>

namespace fieldspec::remarks {

inline constexpr std::string_view kHeading = "Only groups the sections below it.";
inline constexpr std::string_view kMotivation = "Motivation.";
inline constexpr std::string_view kAlternative = "Weighs a design that was not chosen.";
inline constexpr std::string_view kPriorArt = "Prior art.";
inline constexpr std::string_view kFuture = "A future possibility.";
inline constexpr std::string_view kDrawbacks = "Weighs the costs.";
inline constexpr std::string_view kRationale = "Rationale.";

}  // namespace fieldspec::remarks
