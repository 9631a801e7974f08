// What must hold for every program of a small family: one struct, and one literal of it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <set>

#include "oracle/oracle.h"
#include "oracle/tests/property.h"

namespace fieldspec {
namespace {

struct FieldKind {
  std::string_view type;
  std::string_view default_value;
  std::string_view written_value;
  std::string_view shown_default;
  std::string_view shown_written;
};

constexpr std::array kFieldKinds = {
    FieldKind{"u8", "1 + 2", "7", "3", "7"}, FieldKind{"bool", "true", "1 > 2", "true", "false"},
    FieldKind{"Option<i32>", "None", "Some(-4)", "None", "Some(-4)"},
    FieldKind{"Vec<u8>", "Vec::new()", "vec![1, 2]", "[]", "[1, 2]"},
    FieldKind{"&'static str", "\"d\"", "\"w\"", "\"d\"", "\"w\""}};

struct SketchedField {
  std::size_t number;
  FieldKind kind;
  bool is_public;
  bool has_default;
  bool is_written;
};

struct Sketch {
  std::vector<SketchedField> declared;
  std::vector<SketchedField> written;  // In the literal's order.
  bool has_rest = false;
};

bool pick_mostly() { return pick_below(5) < 4; }

Sketch pick_sketch(bool is_valid_stable) {
  Sketch sketch{.has_rest = !is_valid_stable && pick_mostly()};
  for (std::size_t i = 0, count = 1 + pick_below(4); i < count; ++i) {
    sketch.declared.push_back({i, kFieldKinds.at(pick_below(kFieldKinds.size())),
                               is_valid_stable || pick_mostly() || pick_mostly(),
                               !is_valid_stable && pick_mostly(),
                               is_valid_stable || pick_below(2) == 0});
    if (sketch.declared.back().is_written) sketch.written.push_back(sketch.declared.back());
  }
  return sketch;
}

// `gap` gives the text between each two tokens that a space parts.
std::string write_out(
    const Sketch& sketch, std::string (*gap)() = [] { return std::string(" "); }) {
  std::string text = "mod m { #[derive(Debug)] pub struct S { ";
  for (const SketchedField& field : sketch.declared) {
    text += fmt::format("{}f{} : {}{}{} , ", field.is_public ? "pub " : "", field.number,
                        field.kind.type, field.has_default ? " = " : "",
                        field.has_default ? field.kind.default_value : "");
  }
  text += "} } fn main ( ) { let s = m :: S { ";
  for (const SketchedField& field : sketch.written) {
    text += fmt::format("f{} : {} , ", field.number, field.kind.written_value);
  }
  text += fmt::format("{}}} ; println ! ( \"{{:?}}\" , s ) ; }}", sketch.has_rest ? ".. " : "");
  std::string spaced;
  for (const char character : text) spaced += character == ' ' ? gap() : std::string(1, character);
  return spaced;
}

std::string pick_gap() {
  return *rc::gen::element<std::string>(" ", "\t", "\n", "\r\n", " /* é /* .. */ = 1 */ ",
                                        " // }\"\n");
}

Spec pick_spec() {
  return Spec::parse(*rc::gen::element("stable", "rfc3681", "rfc1806", "derive-manual-default",
                                       "rfc3683", "gradual-init", "rfc3681+rustc-quirks",
                                       "rfc3681+rfc3683+gradual-init"));
}

// All of a judgement but its places and its wording.
std::string gist(const Judgement& judgement) {
  std::set<std::string> rules;
  for (const Diagnostic& diagnostic : judgement.diagnostics) rules.insert(diagnostic.rule);
  return fmt::format("{} [{}] {}", to_string(judgement.verdict), fmt::join(rules, " "),
                     judgement.output.value_or(""));
}

struct PropertyFixture {
  Oracle oracle;

  Judgement judged(const std::string& text, const Spec& spec) {
    RC_LOG() << spec.name() << ": " << text << '\n';
    return oracle.check({{.file = "main.rs", .text = text}}, {spec});
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(properties, PropertyFixture)

BOOST_AUTO_TEST_CASE(rfc3681_takes_each_field_from_the_literal_or_else_from_its_default) {
  check_property([&] {
    const Sketch sketch = pick_sketch(false);
    bool is_valid =
        !sketch.has_rest || std::ranges::any_of(sketch.declared, &SketchedField::has_default);
    std::vector<std::string> shown;
    for (const SketchedField& field : sketch.declared) {
      is_valid = is_valid && field.is_public &&
                 (field.is_written || (field.has_default && sketch.has_rest));
      shown.push_back(
          fmt::format("f{}: {}", field.number,
                      field.is_written ? field.kind.shown_written : field.kind.shown_default));
    }
    const Judgement judgement = judged(write_out(sketch), Spec());
    RC_ASSERT(std::string(to_string(judgement.verdict)) == (is_valid ? "accept" : "reject"));
    RC_ASSERT(judgement.output.value_or("") ==
              (is_valid ? fmt::format("S {{ {} }}\n", fmt::join(shown, ", ")) : ""));
  });
}

BOOST_AUTO_TEST_CASE(reordering_written_fields_changes_nothing) {
  check_property([&] {
    Sketch sketch = pick_sketch(false);
    const Spec spec = pick_spec();
    const std::string before = gist(judged(write_out(sketch), spec));
    for (std::size_t i = 1; i < sketch.written.size(); ++i) {
      std::swap(sketch.written[i], sketch.written[pick_below(i + 1)]);
    }
    RC_ASSERT(gist(judged(write_out(sketch), spec)) == before);
  });
}

BOOST_AUTO_TEST_CASE(comments_and_spacing_change_nothing) {
  check_property([&] {
    const Sketch sketch = pick_sketch(false);
    const Spec spec = pick_spec();
    RC_ASSERT(gist(judged(write_out(sketch, pick_gap), spec)) ==
              gist(judged(write_out(sketch), spec)));
  });
}

BOOST_AUTO_TEST_CASE(no_proposal_changes_a_valid_stable_program) {
  check_property([&] {
    const std::string text = write_out(pick_sketch(true));
    const std::string stable = gist(judged(text, Spec::parse("stable")));
    RC_ASSERT(stable.starts_with("accept"));
    RC_ASSERT(gist(judged(text, pick_spec())) == stable);
  });
}

BOOST_AUTO_TEST_CASE(a_lowered_program_is_stable_rust_with_the_same_output) {
  check_property([&] {
    const std::string text = write_out(pick_sketch(false), pick_gap);
    const Spec spec = pick_spec();
    const Judgement original = judged(text, spec);
    const Lowering lowering = oracle.lower({{.file = "main.rs", .text = text}}, spec);
    RC_ASSERT((lowering.program || lowering.obstacle) == (original.verdict == Verdict::kAccept));
    if (lowering.program) {
      RC_ASSERT(gist(judged(lowering.program->root.text, Spec::parse("stable"))) == gist(original));
    }
  });
}

BOOST_AUTO_TEST_CASE(no_answer_depends_on_an_earlier_one) {
  check_property([&] {
    const std::string text = write_out(pick_sketch(false));
    const Spec spec = pick_spec();
    RC_ASSERT(judged(text, spec) == Oracle().check({{.file = "main.rs", .text = text}}, {spec}));
  });
}

BOOST_AUTO_TEST_CASE(damaged_text_gets_a_verdict_or_a_clear_refusal) {
  check_property([&] {
    std::string text = write_out(pick_sketch(false));
    text.replace(pick_below(text.size()), pick_below(8),
                 *rc::gen::resize(3, rc::gen::arbitrary<std::string>()));
    try {
      const Judgement judgement = judged(text, pick_spec());
      RC_ASSERT(judgement.diagnostics.empty() == (judgement.verdict == Verdict::kAccept));
    } catch (const InputError& error) {
      RC_ASSERT(std::string(error.what()).starts_with("main.rs"));
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace fieldspec
