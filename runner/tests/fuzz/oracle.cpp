// A libFuzzer target: any text gets a judgement that can be shown, or an InputError.
#include "oracle/oracle.h"

#include <array>
#include <cstdlib>

#include "reports/judgement.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fieldspec;
  constexpr std::array kSpecs = {"stable",
                                 "rfc3681",
                                 "rfc3681+rustc-quirks",
                                 "rfc1806",
                                 "derive-manual-default",
                                 "rfc3681+rfc3683+gradual-init"};
  static Oracle oracle;
  const Program program{{.file = "main.rs", .text = {reinterpret_cast<const char*>(data), size}}};
  // By the length, so that an input stays a plain Rust file.
  const Spec spec = Spec::parse(kSpecs.at(size % kSpecs.size()));
  // An endless loop runs to the limit on steps, which takes minutes under the sanitizers.
  const std::string& text = program.root.text;
  const bool run =
      text.find("loop") == std::string::npos && text.find("while") == std::string::npos;
  try {
    const Judgement judgement = oracle.check(program, {spec, run});
    if (judgement.diagnostics.empty() != (judgement.verdict == Verdict::kAccept)) std::abort();
    render_judgement(judgement, program, spec, {});
    if (judgement.verdict == Verdict::kAccept) oracle.lower(program, spec);
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
