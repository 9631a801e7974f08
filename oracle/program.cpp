#include "oracle/program.h"

namespace fieldspec {

std::optional<Edition> parse_edition(std::string_view text) {
  for (const Edition edition : {Edition::k2015, Edition::k2018, Edition::k2021, Edition::k2024}) {
    if (text == std::to_string(static_cast<int>(edition))) return edition;
  }
  return std::nullopt;
}

std::string module_file_name(const CrateSource& crate, const ModuleFile& module) {
  if (module.path.starts_with('/')) return module.path;
  return crate.file.substr(0, crate.file.rfind('/') + 1) + module.path;
}

std::string_view to_string(Verdict verdict) {
  switch (verdict) {
    case Verdict::kAccept:
      return "accept";
    case Verdict::kReject:
      return "reject";
    case Verdict::kUnspecified:
      return "unspecified";
    case Verdict::kUnsupported:
      break;
  }
  return "unsupported";
}

}  // namespace fieldspec
