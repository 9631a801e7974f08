// Turns a control-flow graph, with its generic arguments, into code for the machine.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <vector>

#include "oracle/eval/assembler.h"
#include "oracle/flow/flow.h"

namespace fieldspec::eval {

class Compiler {
 public:
  Compiler(World& world, const mir::Body& body, Args args);
  std::unique_ptr<Function> run();

 private:
  // compile.cpp
  bool has_layout(Ty type);
  void declare_locals();
  void statement(const mir::Statement& statement);
  void assign(const mir::Statement& statement);
  void replace(const mir::Statement& statement, const Access& target, std::uint32_t value);
  void drop(const mir::Place& place);
  void drop_in_order(const Access& value, mir::LocalId local, std::vector<std::uint32_t>& path);
  void note_built_whole(const mir::Place& place, bool is_whole);
  void begin_storage(mir::LocalId local);
  void end_storage(mir::LocalId local);
  void terminator(const mir::Terminator& terminator, mir::BlockId block);
  std::uint32_t cleanup_label(mir::CleanupId cleanup);
  void write_cleanups();
  Access place(const mir::Place& place);
  Access project(Access base, const mir::Projection& projection);
  Access project_element(Access base, const mir::Projection& projection);

  // compile_value.cpp
  void compute(std::uint32_t to, const Layout& layout, const mir::Rvalue& value);
  void operand(std::uint32_t to, const mir::Operand& operand);
  std::uint32_t scalar(const mir::Operand& operand);
  void length(std::uint32_t to, Access sequence);
  void binary(std::uint32_t to, const mir::Rvalue& value);
  void cast(std::uint32_t to, const Layout& target, const mir::Rvalue& value);
  void retype(std::uint32_t pointer, Ty from, Ty into);
  void discriminant(std::uint32_t to, const Layout& target, const mir::Operand& source);
  void unsize(std::uint32_t to, const Layout& source, const Layout& target);
  void aggregate(std::uint32_t to, const Layout& layout, const mir::Rvalue& value);
  void repeat(std::uint32_t to, const Layout& array, const mir::Operand& element);
  void call(Assembler::Run result, const mir::Rvalue& value);

  Ty concrete(Ty type);
  const Layout& layout(Ty type) { return code_.layout(concrete(type)); }
  const Layout& layout(const mir::Operand& operand);

  World& world_;
  const mir::Body& body_;
  Args args_;
  Assembler code_;
  std::vector<Access> locals_;
  std::set<mir::LocalId> open_locals_;  // Those whose layout depends on a parameter in `args_`.
  // The values in which a field borrows a sibling, by local.
  std::multimap<mir::LocalId, const flow::PiecemealValue*> reordered_;
  // For each of those, a flag: it was built whole, and so is dropped in declaration order.
  std::map<const flow::PiecemealValue*, std::uint32_t> whole_flags_;
  std::vector<std::uint32_t> cleanup_labels_;
  std::vector<mir::CleanupId> cleanups_due_;  // Those that have a label but no code yet.
};

}  // namespace fieldspec::eval
