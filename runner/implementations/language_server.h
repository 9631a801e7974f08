// A client of the Language Server Protocol, with one request under way at a time.
#pragma once

#include <filesystem>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/implementation.h"

namespace fieldspec::lsp {

using Json = nlohmann::json;

// The server has died, hung or broken the protocol, and is of no more use.
struct ServerFailure {
  Observation observed;
};

[[noreturn]] void fail(std::string_view how);

// Null if it is absent, or if `object` is no object.
const Json& member(const Json& object, const char* key);

std::string uri_of(const std::filesystem::path& file);
std::filesystem::path path_of(std::string_view uri);

// Each method throws ServerFailure and Interrupted.
class Server {
 public:
  // Starts it with the invocation's folder as its workspace, and waits until it is ready.
  Server(const Invocation& invocation, const Bounds& bounds);

  [[nodiscard]] const Json& capabilities() const { return capabilities_; }

  // The result. Null if the server declines, as it does to rename a keyword, or if it fails.
  Json request(std::string_view method, const Json& params, const Bounds& bounds);
  void notify(std::string_view method, const Json& params);

  // The edits that the server has asked the client to apply since the last call.
  std::vector<Json> take_requested_edits();
  // How the first request since the last call failed, by a fault that the server outlived.
  std::string take_internal_error();

 private:
  void send(Json message);
  // Handles what the server sends, up to and including the message that `is_awaited` picks.
  Json await(const std::function<bool(const Json&)>& is_awaited, std::string_view what,
             const Bounds& bounds);
  void handle(const Json& message);

  Dialogue process_;
  int last_id_ = 0;
  bool is_quiescent_ = false;
  Json capabilities_;
  std::string internal_error_;
  std::vector<Json> requested_edits_;
};

}  // namespace fieldspec::lsp
