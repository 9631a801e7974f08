#include "runner/implementations/construct.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::string_view kBuiltMark = "fieldspec built it\n";
constexpr std::size_t kValueShown = 200;

// It stands just after the type, where every field is visible, and as an impl it can be called from
// anywhere. A method of `Value` yields to that of `Lacking` if the field's type lacks the trait.
constexpr std::string_view kComparison = R"(
impl crate::Comparison for () { fn compare() {
    struct Value<'a, T>(&'a T);
    impl<T: PartialEq> Value<'_, T> { fn equals(&self, other: &T) -> Option<bool> { Some(self.0 == other) } }
    impl<T: ::std::fmt::Debug> Value<'_, T> { fn text(&self) -> Option<String> { Some(format!("{:?}", self.0)) } }
    impl<T: Default> Value<'_, T> { fn zero(&self) -> Option<T> { Some(T::default()) } }
    trait Lacking<T> {
        fn equals(&self, _: &T) -> Option<bool> { None }
        fn text(&self) -> Option<String> { None }
        fn zero(&self) -> Option<T> { None }
    }
    impl<T> Lacking<T> for Value<'_, T> {}
    // Addresses may differ, and NaN is not equal to itself.
    macro_rules! same { ($a:expr, $b:expr) => { match (Value($a).text(), Value($b).text()) {
        (Some(a), Some(b)) if a != b && a.contains("0x") && b.contains("0x") => None,
        _ if Value($a).equals($a) == Some(true) => Value($a).equals($b),
        (a, b) => a.zip(b).map(|(a, b)| a == b),
    } } }
    macro_rules! field { ($built:expr, $wanted:expr) => {
        let verdict = match same!($wanted, $built) {
            Some(true) => match Value($wanted).zero() {
                Some(zero) if same!($wanted, &zero) == Some(true) => "zero",
                _ => "same",
            },
            Some(false) => "differs",
            None => "unknown",
        };
        let values = Value($built).text().zip(Value($wanted).text());
        let values = values.map(|(a, b)| format!("is {}, not {}", a, b).replace('\n', " "));
        println!("\nfieldspec {} {}", verdict, values.unwrap_or("has another value".into()));
    } }
    let built: {type} = {expression};
    println!("fieldspec built it");
    let wanted: {type} = {type} { .. };
{fields}    use ::std::process::exit;
    exit(0)
} }
)";

constexpr std::string_view kEntry = R"(
trait Comparison { fn compare(); }
#[unsafe(export_name = "main")]
extern "C" fn start_comparison() -> i32 { <() as Comparison>::compare(); 0 }
)";

Construction failed_construction(const Outline::Type& type, std::string cause,
                                 std::string_view said) {
  Construction failed{false, std::move(cause)};
  failed.detail = fmt::format("for `{}`, {}: {}", type.name, failed.cause, clip(said, kValueShown));
  return failed;
}

// What follows a panic's place, which is no place in the case.
std::string_view last_words(std::string_view error_output) {
  for (const std::string_view line : split_lines(error_output)) {
    if (!trim(line).empty() && !contains(line, "panicked at")) return trim(line);
  }
  return "it says nothing";
}

Construction read_fields(const Outline::Type& type, std::string_view output) {
  Construction found;
  std::size_t fields = 0;
  bool is_whole = true;
  bool is_evidence = false;
  for (const std::string_view line : split_lines(output)) {
    const std::vector<std::string_view> words = split_words(line);
    if (words.size() < 3 || words[0] != "fieldspec" || fields == type.fields.size()) continue;
    const std::string name = type.name + '.' + type.fields[fields++].name;
    is_whole = is_whole && words[1] != "unknown";
    is_evidence = is_evidence || words[1] == "same";
    if (words[1] != "differs") continue;
    found.detail +=
        fmt::format("{}`{}` {}", found.ignored.empty() ? "from `construct`, " : "; ", name,
                    clip(line.substr(line.find(words[1]) + words[1].size() + 1), kValueShown));
    found.ignored.push_back(name);
  }
  if (!found.ignored.empty()) {
    found.is_equal = false;
    found.cause = "`construct` gives a field another value than its default";
  } else if (is_whole && is_evidence && fields == type.fields.size()) {
    found.is_equal = true;
  }
  return found;
}

}  // namespace

bool has_only_defaults(const Outline::Type& type) {
  return !type.is_enum && !type.fields.empty() &&
         std::ranges::all_of(type.fields, &Outline::Field::has_default);
}

CrateSource comparing_program(CrateSource crate, const Outline::Type& type, std::size_t end,
                              std::string_view expression) {
  // A name may be a keyword.
  const auto raw = [](const std::string& name) {
    return name.starts_with("r#") ? name : "r#" + name;
  };
  std::string fields;
  for (const Outline::Field& field : type.fields)
    fields += fmt::format("    field!(&built.{0}, &wanted.{0});\n", raw(field.name));
  const std::string comparison =
      replace_all(replace_all(kComparison, "{fields}", fields), "{expression}", expression);
  crate.text.insert(end, replace_all(comparison, "{type}", type.name));
  crate.text = fmt::format("#![no_main]\n{}{}", crate.text, kEntry);
  crate.is_library = false;
  return crate;
}

bool may_be_comparisons_fault(const Observation& observed) {
  return observed.kind != Observation::Kind::kAccepted ||
         (observed.exit_code != 0 && contains(observed.output.value_or(""), kBuiltMark));
}

Construction read_construction(const Outline::Type& type, const Observation& observed) {
  if (observed.kind == Observation::Kind::kRejected) {
    return failed_construction(type, "`construct` does not compile",
                               observed.errors.empty() ? observed.log : observed.errors[0].message);
  }
  const std::string output = observed.output.value_or("");
  const std::size_t mark = output.find(kBuiltMark);
  if (mark != std::string::npos && observed.exit_code == 0)
    return read_fields(type, output.substr(mark + kBuiltMark.size()));
  return failed_construction(type, "`construct` fails when it runs",
                             last_words(observed.program_stderr + observed.log));
}

}  // namespace fieldspec
