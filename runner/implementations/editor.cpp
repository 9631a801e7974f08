// Each program takes the place of the last in a workspace whose crates never change, so the server
// analyses the standard library only once.
#include "runner/implementations/editor.h"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <span>
#include <utility>

#include "oracle/text.h"
#include "runner/implementations/edit_control.h"
#include "runner/implementations/edit_sites.h"
#include "runner/implementations/rewriter.h"
#include "runner/implementations/rust_project.h"
#include "runner/implementations/workspace_edit.h"

namespace fieldspec {
namespace {

constexpr const char* kEditedRoot = "main.rs";

CrateSource decoded(CrateSource crate) {
  crate.text = decode_text(text_for_tool(crate), crate.file);
  for (ModuleFile& module : crate.modules) {
    if (module.path.ends_with(".rs")) module.text = decode_text(module.text, module.path);
  }
  return crate;
}

// The edits that a server offers for one crate, whose files it has open.
class EditCollector {
 public:
  using Json = lsp::Json;

  EditCollector(lsp::Server& server, std::filesystem::path folder, const CrateSource& crate,
                const EditSites& sites, const Bounds& bounds)
      : server_(server),
        folder_(std::move(folder)),
        crate_(crate),
        sites_(sites),
        bounds_(bounds) {}

  void ask_at(const ModuleFile& file, const EditSite& site) {
    const Json document = {{"uri", lsp::uri_of(folder_ / file.path)}};
    const Json start = lsp::position_at(file.text, site.selection.from);
    const Json range = {{"start", start}, {"end", lsp::position_at(file.text, site.selection.to)}};
    if (provides("codeActionProvider") || !provides("renameProvider")) {
      const Json actions =
          request("textDocument/codeAction", {{"textDocument", document},
                                              {"range", range},
                                              {"context", {{"diagnostics", Json::array()}}}});
      for (const Json& action : actions) perform(action);
    }
    if (site.new_name.empty() || !provides("renameProvider")) return;
    const Json params = {
        {"textDocument", document}, {"position", start}, {"newName", site.new_name}};
    add("Rename", std::vector(1, request("textDocument/rename", params)));
  }

  std::vector<Rewrite> take() { return std::move(rewrites_); }

 private:
  [[nodiscard]] bool provides(const char* capability) const {
    const Json& value = lsp::member(server_.capabilities(), capability);
    return value.is_object() || value == true;
  }

  Json request(std::string_view method, const Json& params) {
    return server_.request(method, params, bounds_);
  }

  // An action has an edit, a command or both, perhaps only once it is resolved. It may also be a
  // bare command. One that the server does not list is for the editor's own interface.
  void perform(Json action) {
    const std::string title = action.at("title");
    if (!lsp::member(action, "disabled").is_null()) return;
    const Json& capabilities = server_.capabilities();
    const bool is_bare = lsp::member(action, "command").is_string();
    if (!is_bare && lsp::member(action, "edit").is_null() &&
        lsp::member(lsp::member(capabilities, "codeActionProvider"), "resolveProvider") == true) {
      action = request("codeAction/resolve", action);
    }
    std::vector<Json> edits(1, lsp::member(action, "edit"));
    Json command = is_bare ? action : lsp::member(action, "command");
    const Json& known =
        lsp::member(lsp::member(capabilities, "executeCommandProvider"), "commands");
    if (std::count(known.begin(), known.end(), lsp::member(command, "command")) > 0) {
      command.erase("title");
      server_.take_requested_edits();
      request("workspace/executeCommand", command);
      std::ranges::move(server_.take_requested_edits(), std::back_inserter(edits));
    }
    add(sites_.without_names(title), edits);
  }

  void add(std::string name, std::span<const Json> edits) {
    CrateSource edited = crate_;
    for (const Json& edit : edits) lsp::apply_edit(edit, folder_, edited);
    Rewrite rewrite = rewrite_between(std::move(name), crate_, edited);
    if (changes(rewrite, crate_) && std::ranges::count(rewrites_, rewrite) == 0)
      rewrites_.push_back(std::move(rewrite));
  }

  lsp::Server& server_;
  std::filesystem::path folder_;
  const CrateSource& crate_;
  const EditSites& sites_;
  const Bounds& bounds_;
  std::vector<Rewrite> rewrites_;
};

// A running server, and its workspace: one crate for each edition, in a folder of that name.
class EditorSession {
 public:
  using Json = lsp::Json;

  EditorSession(Invocation invocation, const std::filesystem::path& sysroot, const Bounds& bounds) {
    Json crates = Json::array();
    for (const Edition edition : {Edition::k2015, Edition::k2018, Edition::k2021, Edition::k2024}) {
      const std::string root = fmt::format("{}/{}", edition_name(edition), kEditedRoot);
      folder_.write(root, "");
      crates.push_back({{"display_name", "main"},
                        {"root_module", root},
                        {"edition", edition_name(edition)},
                        {"deps", Json::array()}});
    }
    folder_.write("rust-project.json", rust_project(std::move(crates), sysroot).dump());
    invocation.folder = folder_.path();
    server_.emplace(invocation, bounds);
  }

  // Its log tells of any request that failed.
  Observation edits_of(const Request& request, const Bounds& bounds) {
    const CrateSource crate = decoded(request.program.root);
    EditSites sites;
    sites.add_names_of(crate, request.spec);
    if (request.control) sites.add_names_of(decoded(request.control->root), request.spec);
    const std::filesystem::path folder = folder_.path() / edition_name(crate.edition);
    std::vector<ModuleFile> files = {{kEditedRoot, crate.text}};
    files.insert(files.end(), crate.modules.begin(), crate.modules.end());
    for (const ModuleFile& file : files) open(folder / file.path, file.text);
    EditCollector collector(*server_, folder, crate, sites, bounds);
    for (const ModuleFile& file : files) {
      for (const EditSite& site :
           sites.in(file.text, crate, request.spec, !request.needs_feature()))
        collector.ask_at(file, site);
    }
    for (const ModuleFile& file : files) close(folder / file.path);
    return {.log = server_->take_internal_error(), .rewrites = collector.take()};
  }

 private:
  void open(const std::filesystem::path& file, const std::string& text) {
    folder_.write(file, text);
    if (file.extension() != ".rs") return;
    const Json document = {{"uri", lsp::uri_of(file)},
                           {"languageId", "rust"},
                           {"version", ++version_},
                           {"text", text}};
    server_->notify("textDocument/didOpen", {{"textDocument", document}});
  }

  void close(const std::filesystem::path& file) {
    std::error_code ignored;
    if (file.filename() != kEditedRoot) std::filesystem::remove(file, ignored);
    if (file.extension() != ".rs") return;
    server_->notify("textDocument/didClose", {{"textDocument", {{"uri", lsp::uri_of(file)}}}});
  }

  ScratchFolder folder_;
  std::optional<lsp::Server> server_;
  int version_ = 0;
};

class EditingServer : public Implementation {
 public:
  EditingServer(Invocation server, std::filesystem::path sysroot, Profile profile)
      : Implementation(std::move(profile)),
        server_(std::move(server)),
        sysroot_(std::move(sysroot)) {}

  [[nodiscard]] std::variant<Request, Declined> adapt(Request request,
                                                      Oracle& oracle) const override {
    if (!request.is_valid) return Declined{kOnlyValid, true};
    const CrateSource& root = request.program.root;
    EditSites sites;
    if (request.needs_feature()) sites.add_names_of(decoded(root), request.spec);
    if (sites.is_empty()) return Declined{"it has no default and no `..` outside a macro", true};
    if (!request.program.dependencies.empty() || tests_own_cfg(root) || root.file != kEditedRoot)
      return Declined{"an editor is given one crate in one folder, with no `cfg` set", true};
    request.control = control_for_edits(request.program, request.spec, oracle);
    if (!request.control)
      return Declined{"it cannot be lowered, so no edit could be charged", true};
    request.action = Request::Action::kCheck;
    request.wants_stderr = false;
    return Implementation::adapt(std::move(request), oracle);
  }

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const std::lock_guard lock(mutex_);
    // Only one that has answered everything is kept.
    std::unique_ptr<EditorSession> session = std::move(session_);
    try {
      if (!session) session = std::make_unique<EditorSession>(server_, sysroot_, bounds);
      Observation observed = session->edits_of(request, bounds);
      session_ = std::move(session);
      if (!observed.rewrites.empty()) return observed;
      if (observed.log.empty()) return {.declined = "it offers no edit"};
      observed.kind = Observation::Kind::kCrashed;
      return observed;
    } catch (lsp::ServerFailure& failure) {
      return std::move(failure.observed);
    } catch (const lsp::Json::exception& error) {
      return {.kind = Observation::Kind::kCrashed,
              .log = fmt::format("the server sent a malformed answer: {}", error.what())};
    }
  }

 private:
  Invocation server_;
  std::filesystem::path sysroot_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<EditorSession> session_;
};

}  // namespace

std::unique_ptr<Implementation> open_editor(Invocation server, Profile profile,
                                            const Bounds& bounds) {
  profile.role = Role::kEditor;
  profile.is_valid_only = true;
  profile.record.depth = Depth::kCheck;
  server.environment.insert(
      {{"CARGO_NET_OFFLINE", "true"}, {"RUSTUP_AUTO_INSTALL", "0"}, {"RUST_BACKTRACE", "0"}});
  std::filesystem::path sysroot = find_sysroot(server.arguments.front(), bounds);
  return std::make_unique<EditingServer>(std::move(server), std::move(sysroot), std::move(profile));
}

}  // namespace fieldspec
