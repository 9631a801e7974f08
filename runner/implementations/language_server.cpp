#include "runner/implementations/language_server.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <optional>
#include <utility>

#include "reports/text.h"
#include "runner/implementations/tool.h"

namespace fieldspec::lsp {
namespace {

constexpr int kInternalError = -32603;
constexpr int kContentModified = -32801;
constexpr int kServerCancelled = -32802;
constexpr int kAttempts = 10;
constexpr std::size_t kBadTextShown = 200;

// With no support for resolving an action later, a server works out all edits in one request.
constexpr std::string_view kClientCapabilities = R"({
  "workspace": {
    "applyEdit": true,
    "workspaceEdit": {"documentChanges": true, "resourceOperations": ["create", "rename", "delete"]},
    "didChangeWatchedFiles": {"dynamicRegistration": true}
  },
  "textDocument": {
    "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": [""]}}},
    "rename": {},
    "diagnostic": {}
  },
  "experimental": {"serverStatusNotification": true}
})";

// They keep rust-analyzer from work that no edit needs. Other servers ignore them.
constexpr std::string_view kServerOptions = R"({
  "cachePriming": {"enable": false},
  "cargo": {"buildScripts": {"enable": false}},
  "checkOnSave": false,
  "procMacro": {"enable": false}
})";

// Takes a whole message off the front, if there is one.
std::optional<Json> take_message(std::string& received) {
  constexpr std::string_view kLength = "content-length:";
  const std::size_t header_end = received.find("\r\n\r\n");
  if (header_end == std::string::npos) return std::nullopt;
  std::string header = received.substr(0, header_end);
  std::ranges::transform(header, header.begin(), [](unsigned char c) { return std::tolower(c); });
  const std::size_t at = header.find(kLength);
  const std::string_view digits =
      at == std::string::npos ? "" : trim(std::string_view(header).substr(at + kLength.size()));
  std::size_t length = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), length).ec != std::errc())
    fail("sent a header with no length: " + clip(received, kBadTextShown));
  const std::size_t start = header_end + 4;
  if (received.size() - start < length) return std::nullopt;
  Json message = Json::parse(std::string_view(received).substr(start, length), nullptr, false);
  if (!message.is_object()) fail("sent what is no message: " + clip(received, kBadTextShown));
  received.erase(0, start + length);
  return message;
}

}  // namespace

void fail(std::string_view how) {
  throw ServerFailure{
      {.kind = Observation::Kind::kCrashed, .log = fmt::format("the server {}", how)}};
}

const Json& member(const Json& object, const char* key) {
  static const Json kAbsent;
  const auto found = object.find(key);
  return found == object.end() ? kAbsent : *found;
}

std::string uri_of(const std::filesystem::path& file) {
  std::string uri = "file://";
  for (const char letter : file.lexically_normal().generic_string()) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool is_plain = std::isalnum(byte) != 0 || contains("/-._~", {&letter, 1});
    uri += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

std::filesystem::path path_of(std::string_view uri) {
  constexpr int kHexadecimal = 16;
  if (uri.starts_with("file:")) uri.remove_prefix(uri.starts_with("file://") ? 7 : 5);
  std::string path;
  for (std::size_t at = 0; at < uri.size(); ++at) {
    auto byte = static_cast<unsigned char>(uri[at]);
    if (byte == '%' && at + 2 < uri.size()) {
      std::from_chars(uri.data() + at + 1, uri.data() + at + 3, byte, kHexadecimal);
      at += 2;
    }
    path += static_cast<char>(byte);
  }
  return path;
}

Server::Server(const Invocation& invocation, const Bounds& bounds) : process_(invocation) {
  const std::string root = uri_of(invocation.folder);
  const Json answer =
      request("initialize",
              {{"processId", nullptr},
               {"clientInfo", {{"name", "fieldspec"}}},
               {"rootUri", root},
               {"workspaceFolders", Json::array({{{"uri", root}, {"name", "cases"}}})},
               {"capabilities", Json::parse(kClientCapabilities)},
               {"initializationOptions", Json::parse(kServerOptions)}},
              bounds);
  if (!answer.is_object()) fail("refused to be initialised");
  capabilities_ = member(answer, "capabilities");
  notify("initialized", Json::object());
  // Until it has loaded the workspace, it answers as if there were nothing to offer.
  if (member(member(answer, "serverInfo"), "name") == "rust-analyzer" && !is_quiescent_)
    await([&](const Json& /*message*/) { return is_quiescent_; }, "loading the workspace", bounds);
}

Json Server::request(std::string_view method, const Json& params, const Bounds& bounds) {
  for (int attempt = 1;; ++attempt) {
    send({{"id", ++last_id_}, {"method", method}, {"params", params}});
    const auto is_answer = [&](const Json& message) {
      return !message.contains("method") && member(message, "id") == last_id_;
    };
    const Json answer = await(is_answer, fmt::format("answering `{}`", method), bounds);
    const Json& error = member(answer, "error");
    const Json& code = member(error, "code");
    const bool may_retry = code == kContentModified || code == kServerCancelled;
    if (may_retry && attempt < kAttempts) continue;
    if ((may_retry || code == kInternalError) && internal_error_.empty()) {
      internal_error_ =
          fmt::format("it fails to answer `{}`: {}", method, member(error, "message").dump());
    }
    return member(answer, "result");
  }
}

void Server::notify(std::string_view method, const Json& params) {
  send({{"method", method}, {"params", params}});
}

std::vector<Json> Server::take_requested_edits() { return std::exchange(requested_edits_, {}); }

std::string Server::take_internal_error() { return std::exchange(internal_error_, {}); }

void Server::send(Json message) {
  message["jsonrpc"] = "2.0";
  const std::string body = message.dump(-1, ' ', false, Json::error_handler_t::replace);
  process_.say(fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body));
}

Json Server::await(const std::function<bool(const Json&)>& is_awaited, std::string_view what,
                   const Bounds& bounds) {
  std::optional<Json> message;
  const auto take = [&](std::string& received) {
    while ((message = take_message(received))) {
      handle(*message);
      if (is_awaited(*message)) return true;
    }
    return false;
  };
  if (const std::optional<Completion> end = process_.listen(take, bounds))
    throw ServerFailure{crash_or_timeout(*end, fmt::format("the server, while {},", what))};
  return std::move(message).value();
}

void Server::handle(const Json& message) {
  const Json& method = member(message, "method");
  const Json& params = member(message, "params");
  if (method == "experimental/serverStatus") is_quiescent_ = member(params, "quiescent") == true;
  if (method.is_null() || !message.contains("id")) return;
  Json result;
  if (method == "workspace/configuration") result = Json(member(params, "items").size(), nullptr);
  if (method == "workspace/applyEdit") {
    requested_edits_.push_back(member(params, "edit"));
    result = {{"applied", true}};
  }
  send({{"id", member(message, "id")}, {"result", std::move(result)}});
}

}  // namespace fieldspec::lsp
