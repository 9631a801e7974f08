// The tools that are built on rustc, and take its command line.
#pragma once

#include <memory>

#include "runner/implementations/rustc.h"

namespace fieldspec {

// Such a tool is given only programs that both the spec and rustc accept, so that it is not charged
// with the compiler's departures.
class RustcTool : public Rustc {
 public:
  using Rustc::Rustc;

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override;
  [[nodiscard]] std::optional<std::string> batch_key(const Request& /*request*/) const override {
    return std::nullopt;
  }
};

// The profile, as that of such a tool.
Profile as_rustc_tool(Profile profile, std::string family, Depth depth);

// The observation of a process that printed rustc's JSON and did not exit with 0.
Observation failed_compilation(Completion completion, std::string_view what);

// All throw MissingError.
std::unique_ptr<Implementation> open_rustc_pretty(const Selector& selector, const Bounds& bounds);
std::unique_ptr<Implementation> open_rustdoc(const Selector& selector, const Bounds& bounds);
std::unique_ptr<Implementation> open_clippy_fix(const Selector& selector, const Bounds& bounds);

}  // namespace fieldspec
