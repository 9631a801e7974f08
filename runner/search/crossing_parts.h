// What the programs of `random_crossing` are put together from. In each text, `@` stands for what
// the part is applied to.
#pragma once

#include <array>
#include <string_view>

namespace fieldspec::search::crossing {

// An argument for the type's parameter `T`. The value may borrow the variables `text` and `n`.
struct Argument {
  std::string_view type;
  std::string_view value;
  bool is_printed = true;
};

inline constexpr auto kArguments = std::to_array<Argument>({
    {"u8", "3u8"},
    {"u64", "4u64"},
    {"[u8; 2]", "[5u8, 6]"},
    {"Loud", "Loud(1)"},
    {"String", "String::from(\"own\")"},
    {"&'static str", "\"fixed\""},
    {"&'static str", "text.as_str()"},
    {"&u8", "&9u8"},
    {"&u8", "&n"},
    {"&String", "&text"},
    {"&String", "&text"},
    {"Cell<&u8>", "Cell::new(&n)"},
    {"&dyn Debug", "&n as &dyn Debug"},
    {"Box<dyn Debug>", "Box::new(2u8) as Box<dyn Debug>"},
    {"Box<dyn Debug + '_>", "Box::new(&n) as Box<dyn Debug + '_>"},
    {"*const u8", "&n as *const u8", false},
    {"fn(&u8) -> u8", "(|n| *n) as fn(&u8) -> u8", false},
    {"_", "|| n", false},
});

// What the type demands of `T`, and a function may or may not demand of its own parameter.
inline constexpr auto kBounds = std::to_array<std::string_view>({
    "",
    "",
    "@: 'static",
    "@: 'static",
    "@: 'static",
    "@: 'a",
    "@: Copy",
    "@: Send",
    "@: Debug",
    "@: ?Sized",
    "@: Sized + Into<u64>",
    "@: Any",
    "Option<@>: Clone",
    "for<'any> &'any @: Debug",
    "&'a @: 'static",
});

// A field that holds a `T`, how it is made from one, and its default if it can have one.
struct Holder {
  std::string_view type;
  std::string_view value;
  std::string_view usual = {};
};

inline constexpr auto kHolders = std::to_array<Holder>({
    {"T", "@"},
    {"T", "@"},
    {"T", "@"},
    {"T", "@"},
    {"Option<T>", "Some(@)", "None"},
    {"Vec<T>", "vec![@]", "Vec::new()"},
    {"[T; 0]", "{ fn none<V>(_: V) -> [V; 0] { [] } none(@) }", "[]"},
    {"Box<T>", "Box::new(@)"},
    {"(T, u8)", "(@, 1)"},
    {"Option<&'a T>", "Some(&held)", "None"},
    {"&'a [T]", "std::slice::from_ref(&held)", "&[]"},
    {"PhantomData<T>", "{ fn of<V>(_: V) -> PhantomData<V> { PhantomData } of(@) }", "PhantomData"},
});

// Another field.
struct Extra {
  std::string_view type;
  std::string_view usual;
  std::string_view value;
  std::string_view shown = "@";
  std::string_view items = {};
  std::string_view member = {};    // Of an impl of the type.
  std::string_view in_parts = {};  // Another way to write it piecemeal.
};

inline constexpr std::string_view kUnion =
    "#[derive(Clone, Copy)]\npub union Word { whole: u16, halves: [u8; 2] }\n";
inline constexpr std::string_view kLasting = "pub struct Lasting<L: 'static>(L, u32);\n";
inline constexpr std::string_view kPacked = "#[repr(C, packed)]\npub struct Tight(u8, u32);\n";
inline constexpr std::string_view kSized = "pub struct Tail<L: ?Sized>(u8, L);\n";

inline constexpr auto kExtras = std::to_array<Extra>({
    // Lifetimes.
    {"&'a str", "\"usual\"", "&text"},
    {"&'static u8", "&1", "&n"},
    {"&'a mut [u8]", "&mut []", "&mut []"},
    {"Option<Cell<&'a u8>>", "Some(Cell::new(&2))", "Some(Cell::new(&n))"},
    {"&'a u8", "{ let local = 1; &local }", "&n"},
    {"&'a u8", "{ const fn same<'x>(n: &'x u8) -> &'x u8 { n } same::<'a>(&3) }", "&n"},
    {"fn(&'a u8) -> &'a u8", "|n| n", "|_| &4", "(@)(&5)"},
    {"for<'x> fn(&'x u8) -> &'x u8", "|n| n", "|_| &4", "(@)(&5)"},
    {"Lasting<&'a u8>",
     "Lasting(&1, 2)",
     "Lasting(&n, 3)",
     "@.1",
     kLasting,
     {},
     "@.0 = &n; @.1 = 3;"},
    // Trait objects.
    {"&'a dyn Debug", "&7u8", "&text"},
    {"&'static (dyn Debug + Sync)", "&[1, 2]", "&\"other\""},
    {"&'a (dyn Debug + 'static)", "&\"usual\"", "&n"},
    {"Option<Box<dyn Debug>>", "None", "Some(Box::new(&n))"},
    {"Option<Box<dyn Debug + 'a>>", "None", "Some(Box::new(&n))"},
    {"&'a dyn Fn(u8) -> u8", "&|n| n + 1", "&u8::swap_bytes", "(@)(1)"},
    // What has no size.
    {"&'a [u8]", "&[1, 2]", "text.as_bytes()"},
    {"&'static Tail<[u8]>", "&Tail(1, [2, 3])", "&Tail(4, [5])", "&@.1", kSized},
    // Unions and layout.
    {"Word",
     "Word { whole: 257 }",
     "Word { halves: [2, 2] }",
     "unsafe { @.whole }",
     kUnion,
     {},
     "@.whole = 3;"},
    {"u16", "unsafe { Word { whole: 6 }.whole }", "1", "@", kUnion},
    {"Tight", "Tight(1, 2)", "Tight(3, 4)", "{ @.1 }", kPacked, {}, "@.1 = 4; @.0 = 3;"},
    {"Tight", "Tight(1, 2)", "Tight(3, 4)", "@.1", kPacked, {}, "@.0 = 3; @.1 = 4;"},
    {"usize", "size_of::<Self>()", "1"},
    {"usize", "align_of::<Self>()", "1"},
    {"[u16; N]", "[8; N]", "[1, 2]"},
    {"bool", "unsafe { std::mem::transmute(1u8) }", "false"},
    {"bool", "unsafe { std::mem::transmute(2u8) }", "false"},
    // Types and constants that lead back to the type.
    {"Option<Box<Self>>", "None", "None", "@.is_some()"},
    {"u8", "Self::OWN", "1", "@", {}, "const OWN: u8 = 2;"},
    {"&'static Ring", "&RING", "&RING", "@.0.0.1",
     "pub struct Ring(&'static Ring, u8);\nstatic RING: Ring = Ring(&RING, 4);\n"},
});

// Defaults that take defaults. `@` ends a literal that leaves its fields to them.
inline constexpr auto kNestedExtras = std::to_array<Extra>({
    {"u8", "Inner { @ }.n", "1", "@", "struct Inner { n: u8 = 2 }\n"},
    {"u8", "Inner::<T> { @ }.n", "1", "@",
     "struct Inner<I: ?Sized + 'static> { n: u8 = 3, of: PhantomData<I> = PhantomData }\n"},
});

// These have an error after which rustc reports few others, if the type is defined or the default
// is taken. So they go into programs that make no other demand.
inline constexpr auto kFatalExtras = std::to_array<Extra>({
    {"[u8]", "[1, 2]", "[3]", "&@"},
    {"str", "*\"usual\"", "*\"other\"", "&@"},
    {"dyn Debug", "1u8", "2u8", "&@"},
    {"Option<Self>", "None", "None", "@.is_some()"},
    {"u8", "Self::OWN", "1", "@", {}, "const OWN: u8 = Self::OWN;"},
    {"u8",
     "Self::own()",
     "1",
     "@",
     {},
     "const fn own() -> u8 { Self::OWN } const OWN: u8 = Self::own();"},
    {"u8", "FIRST", "1", "@", "const FIRST: u8 = SECOND;\nconst SECOND: u8 = FIRST;\n"},
});

inline constexpr auto kFatalNestedExtras = std::to_array<Extra>({
    {"u8", "Inner { @ }.n", "1", "@", "struct Inner { n: u8 = Inner { @ }.n }\n"},
    {"u8", "Inner::<T> { @ }.n", "1", "@",
     "struct Inner<I: ?Sized> { n: u8 = Inner::<I> { @ }.n, of: PhantomData<I> = PhantomData }\n"},
    {"&'static Link", "&LINK", "&LINK", "@.next.n",
     "pub struct Link { next: &'static Link = &LINK, n: u8 = 5 }\nstatic LINK: Link = Link { @ "
     "};\n"},
    {"u8", "LOOP.n", "1", "@",
     "struct Inner { n: u8 = LOOP.n }\nconst LOOP: Inner = Inner { @ };\n"},
});

inline constexpr auto kReprs = std::to_array<std::string_view>(
    {"C", "packed", "packed", "C, packed(2)", "align(16)", "transparent"});

// The items that a program needs if it mentions their names.
inline constexpr auto kImports = std::to_array<std::array<std::string_view, 2>>({
    {"Any", "use std::any::Any;\n"},
    {"Cell", "use std::cell::Cell;\n"},
    {"Debug", "use std::fmt::Debug;\n"},
    {"PhantomData", "use std::marker::PhantomData;\n"},
});

}  // namespace fieldspec::search::crossing
