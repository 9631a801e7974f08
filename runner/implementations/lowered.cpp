// `lowered`: stable rustc builds and runs the oracle's rewriting of a valid program. It is the
// second opinion on proposals that no compiler implements.
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

class Lowered : public Rustc {
 public:
  using Rustc::Rustc;

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    Lowering lowering = oracle.lower(request.program, request.spec);
    if (lowering.obstacle) return Declined{"no faithful lowering: " + lowering.obstacle->message};
    if (!lowering.program) return Declined{"only a valid program has a lowering"};
    request.program = std::move(*lowering.program);
    request.spec = Spec::parse("stable");
    return request;
  }
};

}  // namespace

std::unique_ptr<Implementation> open_lowered(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_rustc(selector, "rustc", bounds);
  Profile profile = describe_rustc(program, bounds);
  profile.record.family = "lowered";
  for (const Proposal* proposal : all_proposals().subspan(1)) {
    profile.record.specs.emplace_back(proposal->name);
  }
  return std::make_unique<Lowered>(program, std::move(profile));
}

}  // namespace fieldspec
