// Something that can be held to the spec: a compiler, an analyser, a formatter or a parser.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/error.h"
#include "runner/system/process.h"

namespace fieldspec {

// A program, and how far to take it. Each crate's `file` is a short relative path to write it at.
struct Request {
  enum class Action : std::uint8_t { kCheck, kBuild, kRun };

  Program program;
  Action action = Action::kCheck;
  Spec spec = {};
  // Whole lines of the root, each a public item that names no other and keeps no state. The
  // programs of a batch may share one copy of it.
  std::span<const std::string_view> common_items = {};
  bool is_valid = true;       // Whether the spec accepts the program.
  bool wants_stderr = false;  // Whether the observation is to keep what was written there.
  // A program that the tool must handle before it can be blamed for `program`.
  std::optional<Program> control = {};
  // For a macro: the types to put it on, by their places in the outline, and what the program does
  // without it.
  std::vector<std::size_t> types = {};
  Observation foreseen = {};

  [[nodiscard]] bool needs_feature() const { return spec.proposals().size() > 1; }
  // Whether the adapter is to turn the feature on, and not leave that to the program.
  [[nodiscard]] bool turns_feature_on() const {
    return needs_feature() && !program.root.is_feature_gated;
  }
};

// How programs may share a process.
enum class Batching : std::uint8_t {
  kNever,
  kAsModules,  // With `--batch`. Sharing may change an answer, so only agreement is believed.
  kAsCrates,   // Always: sharing changes nothing.
};

// What a tool makes of a program.
enum class Role : std::uint8_t {
  kFrontEnd,  // A verdict and, at depth `run`, an executable.
  kRewriter,
  kEditor,
  kMacro,
  kDocumenter,
};

struct Profile {
  ImplementationRecord record;
  // Changes whenever an answer might, and keys the cache. Empty if the tool cannot be identified.
  std::string identity = {};
  bool has_feature = true;
  bool has_switch = true;  // Whether its proposals can be turned off.
  bool has_codes = true;   // Whether its errors carry rustc's codes.
  Batching batching = Batching::kNever;
  bool has_quirks = false;  // Whether it is a rustc, with rustc's wording and known departures.
  bool has_lines = true;    // Whether it says where its errors are.
  bool checks_bodies = true;
  std::string unidentified = {};  // Why there is no identity.
  std::string failed_probe = {};  // What it would not tell of itself. Then no gate may hold.
  // What makes this build of it, in a form that is the same on every machine.
  std::string build_text = {};
  std::vector<std::filesystem::path> build_files = {};
  // These go to every process of the tool.
  std::vector<std::string> flags = {};
  Environment environment = {};
  Role role = Role::kFrontEnd;
  bool is_valid_only = false;   // It is a front end that does not aim to reject invalid programs.
  bool formats = false;         // It is a rewriter that tidies the layout of a program.
  bool may_omit_lines = false;  // Whether some of its errors have no line by design.
  std::string crate_name = {};  // Of a crate of macros. A case may name it.
};

// Tools of one kind show the same of a program, so they are scored on the same rules. The tests
// demand controls for each kind that this can name.
std::string_view kind_of(const Profile& profile);

// Why a case is not put to an implementation.
struct Declined {
  std::string reason;
  bool is_out_of_scope = false;  // It needs a spec or a depth that the tool does not claim.
};

inline constexpr const char* kOnlyValid = "it is judged on valid programs only";

// Why an implementation cannot be opened, and how to get it.
class MissingError : public RunnerError {
 public:
  using RunnerError::RunnerError;
};

// All methods may be called from several threads at once. They throw Interrupted when stopped.
class Implementation {
 public:
  explicit Implementation(Profile profile);
  Implementation(const Implementation&) = delete;
  Implementation& operator=(const Implementation&) = delete;
  virtual ~Implementation() = default;

  [[nodiscard]] const Profile& profile() const { return profile_; }
  void rename(std::string name) { profile_.record.name = std::move(name); }
  void set_family(std::string family) { profile_.record.family = std::move(family); }

  // The first proposal of the spec that it does not claim. Empty if it claims them all.
  [[nodiscard]] std::string_view unclaimed_part(const Spec& spec) const;

  // The request as it is really to be made.
  [[nodiscard]] virtual std::variant<Request, Declined> adapt(Request request,
                                                              Oracle& oracle) const;

  [[nodiscard]] virtual Observation observe(const Request& request, const Bounds& bounds) const = 0;

  // Shell commands that do what `observe` does, in a folder that holds the request's files. Empty
  // if there are none to give.
  [[nodiscard]] virtual std::string direct_command(const Request& request) const;

  // Requests with one key may be observed together. Absent for one that must be alone.
  [[nodiscard]] virtual std::optional<std::string> batch_key(const Request& request) const;

  // An observation for each request, or none where the batch could not tell.
  [[nodiscard]] virtual std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const;

 private:
  Profile profile_;
};

}  // namespace fieldspec
