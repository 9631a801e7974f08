// The attributes that are built into rustc, stable or not. A macro such as `derive` is not one.
#pragma once

#include <string>
#include <string_view>

namespace fieldspec::syntax {

inline bool is_builtin_attribute_name(std::string_view name) {
  constexpr std::string_view kNames =
      " allow automatically_derived cfg cfg_attr cold collapse_debuginfo compiler_builtins"
      " const_continue coroutine coverage crate_name crate_type custom_mir debugger_visualizer"
      " default_lib_allocator deny deprecated doc expect export_name export_stable feature forbid"
      " fundamental ignore inline instruction_set lang link link_name link_section loop_match"
      " macro_escape macro_export macro_use marker may_dangle move_size_limit must_not_suspend"
      " must_use naked needs_allocator needs_panic_runtime no_implicit_prelude no_main no_mangle"
      " no_std non_exhaustive optimize panic_handler panic_runtime patchable_function_entry path"
      " pattern_complexity_limit pin_v2 prelude_import profiler_runtime recursion_limit"
      " reexport_test_harness_main register_tool repr sanitize should_panic stable target_feature"
      " thread_local track_caller type_length_limit unstable used warn windows_subsystem ";
  return kNames.find(' ' + std::string(name) + ' ') != std::string_view::npos;
}

}  // namespace fieldspec::syntax
