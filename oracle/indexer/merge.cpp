#include "oracle/indexer/merge.h"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>
#include <tuple>

#include "oracle/indexer/shapes.h"
#include "oracle/resolve/lookup.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/impls/heads.h"
#include "oracle/types/queries.h"

namespace fieldspec::indexer {
namespace {

using Kind = Entry::Kind;

bool is_named(const Entry& entry) {
  return entry.kind == Kind::kItem || entry.kind == Kind::kImport;
}

// The model's item, with the facts of its declaration and the members of a trait that it lacks.
Entry completed(Entry model, const Entry* declared) {
  if (declared == nullptr) return model;
  model.text.insert(0, declared->facts);
  for (const Member& member : declared->members) {
    if (!model.is_trait || std::ranges::count(model.members, member.name, &Member::name) > 0)
      continue;
    // An unstable trait is modelled only as far as stable code depends on it.
    if (!declared->is_offered) break;
    model.text.insert(model.text.size() - 1, member.text + '\n');
    model.members.push_back(member);
  }
  return model;
}

class Merger {
 public:
  Merger(const std::vector<Entry>& model, const std::vector<Entry>& declared)
      : model_(&model), declared_(&declared) {}

  Merged merge() && {
    merge_names();
    merge_impls();
    if (!faults_.empty()) throw std::runtime_error("the library has faults" + faults_);
    return std::move(merged_);
  }

 private:
  // What an impl is filed under, and what it is compared by.
  struct Filing {
    std::string trait;
    std::string head;
    std::string shape;
  };

  // The model may define an item in a private module and re-export it, so this asks its graph.
  void merge_names() {
    IndexBuilder alone;
    std::map<std::string, const Entry*> modules;
    std::map<std::pair<std::string, resolve::Space>, const Entry*> items;
    for (const Entry& entry : *model_) {
      if (is_named(entry)) alone.add_named(entry);
      if (entry.kind != Kind::kItem) continue;
      const std::string path =
          fmt::format("{}{}{}", entry.module, entry.module.empty() ? "" : "::", entry.name);
      items[{"std::" + path, entry.space}] = &entry;
      if (entry.space == resolve::Space::kType) modules[path] = &entry;
    }
    LibraryWorld library(alone.index());
    std::map<const Entry*, const Entry*> declaration_of;
    for (const Entry& entry : *declared_) {
      if (!is_named(entry)) continue;
      resolve::Binding own;
      if (entry.kind == Kind::kItem && (entry.module.empty() || modules.contains(entry.module))) {
        own = resolve::member(library.world, library.loader->module_at(entry.module),
                              library.world.intern(entry.name), entry.space);
      }
      if (own.def == nullptr) {
        merged_.index.add_named(entry);
      } else if (own.visible_in != nullptr && entry.is_offered) {
        faults_ +=
            fmt::format("\n{}: the model hides `{}` with a private name", entry.place, entry.name);
      } else {
        declaration_of[items.at({resolve::path_of(*own.def), entry.space})] = &entry;
      }
    }
    for (const Entry& entry : *model_) {
      if (is_named(entry)) merged_.index.add_named(completed(entry, declaration_of[&entry]));
      if (entry.kind == Kind::kItem)
        merged_.counterparts.push_back({&entry, declaration_of[&entry]});
    }
  }

  const Filing& filing_of(LibraryWorld& library, const Entry& entry) {
    const auto [place, is_new] = filings_.try_emplace({entry.module, entry.header});
    if (!is_new) return place->second;
    try {
      const Def& impl = library.loader->load_detached(entry.module, entry.header);
      const Def* trait = types::trait_of_impl(impl);
      return place->second = {trait != nullptr ? resolve::path_of(*trait) : "",
                              types::head_of_impl(library.world, impl),
                              header_shape(library.world, impl)};
    } catch (const Unsupported& gap) {
      const SourceFile* file = library.world.sources.file_of(gap.span);
      faults_ += fmt::format("\n{}: {}, in `{}`", entry.place, gap.construct,
                             file != nullptr ? file->text : entry.header);
      return place->second;
    }
  }

  void add_impl(const Entry& entry, const Filing& filing, const std::string& facts) {
    merged_.index.add(entry.kind == Kind::kInherent
                          ? fmt::format("inherent {} {}", filing.head, entry.name)
                          : fmt::format("impl {} {}", filing.trait, filing.head),
                      entry.module, facts + entry.text);
  }

  // Impls are the same if their headers are, and inherent members if their names are too.
  void merge_impls() {
    IndexBuilder names = merged_.index;
    LibraryWorld library(names.index());
    std::map<std::tuple<std::string, std::string, std::string>, const Entry*> declarations;
    const auto identity = [&](const Entry& entry) {
      const Filing& filing = filing_of(library, entry);
      return std::tuple(filing.trait, filing.shape, entry.name);
    };
    for (const Entry& entry : *declared_) {
      if (is_named(entry)) continue;
      if (!declarations.emplace(identity(entry), &entry).second && entry.kind == Kind::kInherent) {
        faults_ += fmt::format("\n{}: `{}` is declared twice", entry.place, entry.name);
      }
      if (!entry.needs.empty())
        merged_.index.add(fmt::format("crate {} {}", filing_of(library, entry).head, entry.name),
                          "", entry.needs);
    }
    std::set<const Entry*> replaced;
    for (const Entry& entry : *model_) {
      if (is_named(entry)) continue;
      const auto found = declarations.find(identity(entry));
      const Entry* declaration = found != declarations.end() ? found->second : nullptr;
      replaced.insert(declaration);
      add_impl(entry, filing_of(library, entry), declaration != nullptr ? declaration->facts : "");
      merged_.counterparts.push_back({&entry, declaration});
    }
    for (const Entry& entry : *declared_) {
      if (!is_named(entry) && !replaced.contains(&entry))
        add_impl(entry, filing_of(library, entry), "");
    }
  }

  const std::vector<Entry>* model_;
  const std::vector<Entry>* declared_;
  std::map<std::pair<std::string, std::string>, Filing> filings_;
  Merged merged_;
  std::string faults_;
};

}  // namespace

Merged merge(const std::vector<Entry>& model, const std::vector<Entry>& declared) {
  return Merger(model, declared).merge();
}

}  // namespace fieldspec::indexer
