// A default that points into its own crate, and the ways by which another crate may come to hold
// it.
#include <fmt/format.h>

#include <array>

#include "runner/search/crossings.h"
#include "runner/search/flow.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {
namespace {

struct Pointee {
  std::string_view items;
  std::string_view type;
  std::string_view usual;
  std::string_view read = "(@)()";  // A `u8` from the field `@`.
};

constexpr std::string_view kPointer = "fn() -> u8";
constexpr std::string_view kThree = "fn three() -> u8 { 3 }\n";

constexpr auto kPointees = std::to_array<Pointee>({
    {kThree, kPointer, "three"},
    {kThree, kPointer, "three"},
    {"", kPointer, "|| 3"},
    {kThree, kPointer, "|| three()"},
    {"", kPointer, "{ fn inner() -> u8 { 3 } inner }"},
    {"pub fn three() -> u8 { 3 }\n", kPointer, "three"},
    {"mod closed { pub fn three() -> u8 { 3 } }\n", kPointer, "closed::three"},
    {"#[inline]\nfn three() -> u8 { 3 }\n", kPointer, "three"},
    {"#[inline(never)]\nfn three() -> u8 { 3 }\n", kPointer, "three"},
    {"fn size<V>() -> u8 { size_of::<V>() as u8 }\n", kPointer, "size::<u16>"},
    {"const fn three() -> u8 { 3 }\n", kPointer, "three"},
    {"const fn three() -> u8 { 3 }\n", "u8", "three()", "@"},
    {"fn three() -> u8 { 3 }\nconst THREE: fn() -> u8 = three;\n", kPointer, "THREE"},
    {"impl Dial { fn three() -> u8 { 3 } }\n", kPointer, "Self::three"},
    {"trait Source { fn read() -> u8; }\nimpl Source for () { fn read() -> u8 { 3 } }\n", kPointer,
     "<() as Source>::read"},
    {kThree, "&'static [fn() -> u8]", "&[three]", "@[0]()"},
    {kThree, "Option<fn() -> u8>", "if false { Some(three) } else { None }", "@.is_some() as u8"},
    {"", "&'static (dyn Fn() -> u8 + Sync)", "&|| 3"},
    {"pub trait Source: Sync { fn read(&self) -> u8; }\nstruct Fixed;\n"
     "impl Source for Fixed { fn read(&self) -> u8 { 3 } }\n",
     "&'static dyn Source", "&Fixed", "@.read()"},
    {"static THREE: u8 = 3;\n", "&'static u8", "&THREE", "*@"},
    {"pub static THREE: u8 = 3;\n", "&'static u8", "&THREE", "*@"},
    {"fn three() -> u8 { 3 }\npub static THREE: fn() -> u8 = three;\n", "&'static fn() -> u8",
     "&THREE"},
});

// Items of the library in which `@` is a literal, and how the program gets a `Dial` from them.
struct Route {
  std::string_view items;
  std::string_view use;
};

constexpr auto kRoutes = std::to_array<Route>({
    {"", "remote::@"},
    {"", "const { remote::@ }"},
    {"pub fn plain() -> Dial { @ }\n", "remote::plain()"},
    {"#[inline]\npub fn inlined() -> Dial { @ }\n", "remote::inlined()"},
    {"impl Dial {\n    #[inline]\n    pub fn new() -> Self { @ }\n}\n", "remote::Dial::new()"},
    {"#[inline]\npub fn outer() -> Dial { hidden() }\nfn hidden() -> Dial { @ }\n",
     "remote::outer()"},
    {"pub fn generic<V>(_: V) -> Dial { @ }\n", "remote::generic(1)"},
    {"pub const fn constant() -> Dial { @ }\n", "remote::constant()"},
    {"pub const fn early() -> Dial { @ }\n", "const { remote::early() }"},
    {"pub const PLAIN: Dial = @;\n", "remote::PLAIN"},
    {"const HIDDEN: Dial = @;\n#[inline]\npub fn copied() -> Dial { HIDDEN }\n",
     "remote::copied()"},
    {"impl Dial { pub const OWN: Self = @; }\n", "remote::Dial::OWN"},
    {"pub struct Of<V>(V);\nimpl<V> Of<V> { pub const DIAL: Dial = @; }\n",
     "remote::Of::<u8>::DIAL"},
    {"pub static SOLE: Dial = @;\n", "&remote::SOLE"},
    {"pub trait Make { fn make() -> Dial { @ } }\nimpl Make for u8 {}\n",
     "<u8 as remote::Make>::make()"},
    {"pub fn maker() -> impl Fn() -> Dial { || @ }\n", "remote::maker()()"},
});

}  // namespace

CratePair random_crate_pair(Random& random, const Dialect& dialect) {
  const Pointee& pointee = random.among(kPointees);
  const Route& route = random.among(kRoutes);
  const Route& other = random.among(kRoutes);
  const bool omits = dialect.has_rest || dialect.fills_silently;
  const bool derives = !omits || random.percent(15);
  const std::string_view literal = dialect.has_rest ? "Dial { .. }" : "Dial {}";
  const bool is_public = route.items.empty() || random.percent(40);
  std::string library = fmt::format(
      "{}{}pub struct Dial {{ {}field: {} = {} }}\nimpl Dial {{\n    pub fn read(&self) -> u8 {{ "
      "{} }}\n}}\n",
      pointee.items, derives ? "#[derive(Default)]\n" : "", is_public ? "pub " : "", pointee.type,
      pointee.usual, applied(pointee.read, "self.field"));
  std::string use = "remote::Dial::default()";
  if (omits) {
    library += applied(route.items, literal);
    // An item that the program does not use may still export what the default points at.
    if (&other != &route && random.percent(25)) library += applied(other.items, literal);
    if (!derives || random.percent(60)) use = applied(route.use, literal);
  }
  return {library, whole_program(
                       "", fmt::format("let dial = {};\nprintln!(\"{{}}\", dial.read());\n", use))};
}

}  // namespace fieldspec::search
