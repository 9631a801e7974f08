// Reading and writing whole files, and scratch folders.
#include "runner/system/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <optional>
#include <system_error>

#include "oracle/program.h"
#include "runner/error.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

// Far above any real input. It keeps a device such as /dev/zero from filling the memory.
constexpr std::size_t kReadLimit = std::size_t{512} << 20U;

std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] void refuse_write(const fs::path& path, std::error_code cause) {
  throw RunnerError(fmt::format("cannot write {}: {}", path.string(), cause.message()));
}

std::string read_all(int descriptor, std::string_view name) {
  std::string bytes;
  std::array<char, 16384> buffer;  // NOLINT(*-member-init): `read` fills it.
  while (bytes.size() <= kReadLimit) {
    const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
    if (count == 0) return bytes;
    if (count > 0) {
      bytes.append(buffer.data(), static_cast<std::size_t>(count));
    } else if (errno != EINTR) {
      throw InputError(fmt::format("cannot read {}: {}", name, last_error().message()));
    }
  }
  throw LimitError(fmt::format("{}: past the limit on file size ({} bytes)", name, kReadLimit));
}

std::error_code write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno == EAGAIN) {
      pollfd stream{descriptor, POLLOUT, 0};
      ::poll(&stream, 1, -1);
    } else if (count < 0 && errno != EINTR) {
      return last_error();
    }
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return {};
}

std::error_code write_in_place(const fs::path& path, std::string_view bytes, bool durable,
                               int flags = O_CREAT | O_TRUNC) {
  Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666));
  if (!file.is_open()) return last_error();
  if (const std::error_code error = write_all(file.number(), bytes)) return error;
  if (durable && ::fsync(file.number()) != 0) return last_error();
  return file.close() ? std::error_code() : last_error();
}

// The entry of /proc/PID/fd that the path leads to, as /dev/stdout and /dev/fd/3 do. Empty if none.
fs::path descriptor_entry(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code error;
  for (int links = 0; links < kMostLinks && !error; ++links) {
    const fs::path folder = fs::canonical(fs::absolute(path).parent_path(), error);
    if (is_within(folder, "/proc") && folder.filename() == "fd") return folder / path.filename();
    if (!error) path = folder / fs::read_symlink(path, error);
  }
  return {};
}

// The descriptor by which this process already writes to the path, if there is one.
std::optional<int> own_descriptor(const fs::path& path) {
  const fs::path entry = descriptor_entry(path);
  if (is_within(entry, fmt::format("/proc/{}", getpid()))) {
    const std::string digits = entry.filename();
    int number = -1;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return number;
  }
  struct stat named = {};
  if (::stat(path.c_str(), &named) != 0 || !S_ISREG(named.st_mode)) return std::nullopt;
  for (const int number : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat open = {};
    if (::fstat(number, &open) == 0 && open.st_dev == named.st_dev && open.st_ino == named.st_ino) {
      return number;
    }
  }
  return std::nullopt;
}

// Writes beside the file and then renames, which no reader can see half done.
std::error_code replace_file(const fs::path& path, std::string_view bytes, Durability durability) {
  std::error_code error;
  fs::create_directories(path.parent_path(), error);
  if (error) return error;
  const fs::path draft = path.parent_path() / fmt::format(".fieldspec-{}-{}", getpid(), gettid());
  error = write_in_place(draft, bytes, durability == Durability::kDurable);
  std::error_code ignored;
  if (const fs::file_status earlier = fs::status(path, ignored); fs::exists(earlier)) {
    fs::permissions(draft, earlier.permissions(), ignored);
  }
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

}  // namespace

std::string read_file(const fs::path& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) {
    throw InputError(fmt::format("cannot read {}: {}", path.string(), last_error().message()));
  }
  return read_all(file.number(), path.string());
}

std::string read_standard_input() { return read_all(STDIN_FILENO, "standard input"); }

void write_file(const fs::path& path, std::string_view bytes, Durability durability) {
  std::error_code error;
  if (const std::optional<int> descriptor = own_descriptor(path)) {
    error = write_all(*descriptor, bytes);
  } else if (is_stream(path)) {
    error = write_in_place(path, bytes, false, O_APPEND);
  } else if (const fs::path target = fs::weakly_canonical(fs::absolute(path), error); !error) {
    error = replace_file(target, bytes, durability);
  }
  if (error) refuse_write(path, error);
}

void require_writable(const fs::path& path) {
  if (path.empty()) throw RunnerError("cannot write a file with an empty name");
  if (const std::optional<int> descriptor = own_descriptor(path)) {
    const int flags = ::fcntl(*descriptor, F_GETFL);
    if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY) return;
    refuse_write(path, std::make_error_code(std::errc::bad_file_descriptor));
  }
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) {
    refuse_write(path, std::make_error_code(std::errc::is_a_directory));
  }
  if (fs::exists(path, ignored) && ::access(path.c_str(), W_OK) != 0) {
    refuse_write(path, last_error());
  }
  if (is_stream(path)) return;
  fs::path folder = fs::absolute(path).parent_path();
  while (!fs::exists(folder, ignored)) folder = folder.parent_path();
  if (::access((folder / ".").c_str(), W_OK) != 0) refuse_write(path, last_error());
}

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(path, ignored) || !descriptor_entry(path).empty() || own_descriptor(path);
}

// The file itself cannot be locked, because each writer puts a new one in its place.
Descriptor lock_folder_of(const fs::path& file) {
  std::error_code error;
  const fs::path folder = fs::weakly_canonical(fs::absolute(file), error).parent_path();
  if (!error) fs::create_directories(folder, error);
  if (error) refuse_write(file, error);
  Descriptor lock(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (!lock.is_open()) refuse_write(file, last_error());
  // Some network file systems have no such locks, and must still be able to write.
  while (::flock(lock.number(), LOCK_EX) != 0 && errno == EINTR) {
  }
  return lock;
}

bool is_within(const fs::path& path, const fs::path& folder) {
  return std::ranges::mismatch(folder, path).in1 == folder.end();
}

std::string display_path(const fs::path& path) {
  if (path.is_relative()) return path.lexically_normal().string();
  const fs::path relative = path.lexically_relative(fs::current_path());
  return relative.empty() || *relative.begin() == ".." ? path.string() : relative.string();
}

ScratchFolder::ScratchFolder() : ScratchFolder(environment_variable("TMPDIR").value_or("/tmp")) {}

ScratchFolder::ScratchFolder(const fs::path& parent) {
  std::error_code error;
  std::string name = fs::canonical(parent, error) / "fieldspec-XXXXXX";
  if (error) refuse_write(parent, error);
  if (::mkdtemp(name.data()) == nullptr) refuse_write(name, last_error());
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path ScratchFolder::write(const fs::path& name, std::string_view bytes) const {
  fs::path file = path_ / name;
  std::error_code error;
  if (name.has_parent_path()) fs::create_directories(file.parent_path(), error);
  if (!error) error = write_in_place(file, bytes, false);
  if (error) refuse_write(file, error);
  return file;
}

}  // namespace fieldspec
