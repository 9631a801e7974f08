// Running another program through posix_spawn. No shell is involved.
#include "runner/system/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "runner/error.h"
#include "runner/system/descriptor.h"

namespace fieldspec {

struct Pipe {
  Descriptor reader;
  Descriptor writer;
};

// The leader is reaped last, so the group's number cannot pass to another before the kill.
class ProcessGroup {
 public:
  explicit ProcessGroup(pid_t leader) : leader_(leader) {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    kill(leader_, SIGKILL);  // It may have left its group.
    while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  // Whether the leader has ended. If so, notes how.
  bool has_ended(Completion& completion) const {
    siginfo_t info{};
    waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid == 0) return false;
    completion.end =
        info.si_code == CLD_EXITED ? Completion::End::kExited : Completion::End::kSignalled;
    completion.code = info.si_status;
    return true;
  }

 private:
  pid_t leader_;
};

namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

// For each stream. It is above the oracle's own limit on a program's output.
constexpr std::size_t kOutputCap = std::size_t{20} << 20U;
constexpr std::chrono::nanoseconds kLongestPause = 50ms;
constexpr std::chrono::nanoseconds kShortestPause = 20us;

[[noreturn]] void refuse_start(const std::string& program, int error) {
  throw RunnerError(
      fmt::format("cannot run {}: {}", program, std::generic_category().message(error)));
}

Pipe open_pipe(const std::string& program) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) refuse_start(program, errno);
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<std::string> environment_for(const Invocation& invocation) {
  Environment changes = invocation.environment;
  if (!invocation.folder.empty()) changes.emplace("TMPDIR", invocation.folder.string());
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!changes.contains(std::string(text.substr(0, text.find('='))))) entries.emplace_back(text);
  }
  for (const auto& [name, value] : changes) entries.push_back(fmt::format("{}={}", name, value));
  return entries;
}

std::vector<char*> c_strings(std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1);
  std::ranges::transform(strings, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

pid_t spawn(const Invocation& invocation, const Pipe& out, const Pipe& err,
            const Pipe* in = nullptr) {
  std::vector<std::string> arguments = invocation.arguments;
  std::vector<std::string> environment = environment_for(invocation);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, out.writer.number(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err.writer.number(), STDERR_FILENO);
  if (in == nullptr) {
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  } else {
    posix_spawn_file_actions_adddup2(&actions, in->reader.number(), STDIN_FILENO);
  }
  if (!invocation.folder.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, invocation.folder.c_str());
  }

  // Signals that this process ignores or blocks, as Python does, must not stay so in the child.
  sigset_t ignored;
  sigemptyset(&ignored);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &ignored);
  sigaddset(&ignored, SIGPIPE);
  sigaddset(&ignored, SIGXFSZ);
  posix_spawnattr_setsigdefault(&attributes, &ignored);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

  pid_t pid = 0;
  const int error = posix_spawn(&pid, arguments.front().c_str(), &actions, &attributes,
                                c_strings(arguments).data(), c_strings(environment).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) refuse_start(arguments.front(), error);
  return pid;
}

void read_some(Descriptor& stream, std::string& text) {
  std::array<char, 65536> buffer;  // NOLINT(*-member-init): `read` fills it.
  const ssize_t count = read(stream.number(), buffer.data(), buffer.size());
  if (count > 0) {
    text.append(buffer.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || errno != EINTR) {
    stream.close();
  }
}

// Waits at most `pause` for either stream and takes what it has. Says whether one was ready.
bool collect(Descriptor& out, Descriptor& err, std::chrono::nanoseconds pause,
             Completion& completion) {
  std::array<pollfd, 2> streams = {{{out.number(), POLLIN, 0}, {err.number(), POLLIN, 0}}};
  const timespec wait{.tv_sec = 0, .tv_nsec = pause.count()};
  const int ready = ppoll(streams.data(), streams.size(), &wait, nullptr);
  if (streams[0].revents != 0) read_some(out, completion.out);
  if (streams[1].revents != 0) read_some(err, completion.err);
  return ready != 0;
}

}  // namespace

std::string Completion::describe() const {
  switch (end) {
    case End::kExited:
      return fmt::format("exited with code {}", code);
    case End::kSignalled:
      return fmt::format("was killed by signal {}", code);
    case End::kTimedOut:
      return "did not finish within the time-out";
    case End::kFlooded:
      break;
  }
  return fmt::format("printed past the limit of {} bytes, and was stopped", kOutputCap);
}

Completion run_process(const Invocation& invocation, const Bounds& bounds) {
  if (is_set(bounds.stop)) throw Interrupted();
  Pipe out = open_pipe(invocation.arguments.front());
  Pipe err = open_pipe(invocation.arguments.front());
  const ProcessGroup group(spawn(invocation, out, err));
  out.writer.close();
  err.writer.close();

  Completion completion;
  const Clock::time_point start = Clock::now();
  // A process that has closed its streams is nearly always about to end.
  std::chrono::nanoseconds closing_pause = kShortestPause;
  for (;;) {
    const bool has_ended = group.has_ended(completion);
    std::chrono::nanoseconds pause = has_ended ? 0ns : kLongestPause;
    if (!out.reader.is_open() && !err.reader.is_open()) {
      pause = std::min(pause, closing_pause);
      closing_pause = 2 * pause;
    }
    if (!collect(out.reader, err.reader, pause, completion) && has_ended) return completion;
    if (is_set(bounds.stop)) throw Interrupted();
    const bool is_flood = std::max(completion.out.size(), completion.err.size()) > kOutputCap;
    if (is_flood || (!has_ended && Clock::now() - start > bounds.timeout)) {
      completion.end = is_flood ? Completion::End::kFlooded : Completion::End::kTimedOut;
      return completion;
    }
  }
}

struct Dialogue::State {
  explicit State(const Invocation& invocation)
      : in(open_pipe(invocation.arguments.front())),
        out(open_pipe(invocation.arguments.front())),
        err(open_pipe(invocation.arguments.front())),
        group(spawn(invocation, out, err, &in)) {}

  Pipe in;  // Its reader stays open here too, so that no write raises SIGPIPE.
  Pipe out;
  Pipe err;
  ProcessGroup group;
  std::string unsaid;
  Completion heard;
};

Dialogue::Dialogue(const Invocation& invocation) : state_(std::make_unique<State>(invocation)) {
  state_->out.writer.close();
  state_->err.writer.close();
  fcntl(state_->in.writer.number(), F_SETFL, O_NONBLOCK);
}

Dialogue::~Dialogue() = default;

void Dialogue::say(const std::string& text) { state_->unsaid += text; }

std::optional<Completion> Dialogue::listen(const std::function<bool(std::string&)>& take,
                                           const Bounds& bounds) {
  constexpr std::size_t kLogKept = 4096;
  auto& [in, out, err, group, unsaid, heard] = *state_;
  const Clock::time_point start = Clock::now();
  while (!take(heard.out)) {
    const ssize_t written = write(in.writer.number(), unsaid.data(), unsaid.size());
    if (written > 0) unsaid.erase(0, static_cast<std::size_t>(written));
    const bool has_ended = group.has_ended(heard);
    const std::chrono::nanoseconds pause = has_ended ? 0ns : unsaid.empty() ? kLongestPause : 1ms;
    if (!collect(out.reader, err.reader, pause, heard) && has_ended) return heard;
    if (heard.err.size() > kLogKept) heard.err.erase(0, heard.err.size() - kLogKept);
    if (is_set(bounds.stop)) throw Interrupted();
    const bool is_flood = heard.out.size() > kOutputCap;
    if (is_flood || Clock::now() - start > bounds.timeout) {
      heard.end = is_flood ? Completion::End::kFlooded : Completion::End::kTimedOut;
      return heard;
    }
  }
  return std::nullopt;
}

}  // namespace fieldspec
