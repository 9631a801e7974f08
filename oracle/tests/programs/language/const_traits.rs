//// the library's defaults as constants
#![feature(const_trait_impl, const_default)]
const TEXT: String = Default::default();
const LIST: Vec<u8> = Vec::default();
static CELLS: (Option<char>, u8, &str) = (Default::default(), Default::default(), Default::default());
fn main() { println!("{TEXT:?} {LIST:?} {CELLS:?}"); }
//> "" [] (None, 0, "")
//// as the defaults of fields
//@ spec: rfc3681+rustc-quirks
#![feature(const_trait_impl, const_default)]
struct Memo<T: const Default> { text: String = Default::default(), extra: T = T::default() }
fn main() { let memo = Memo::<u8> { .. }; println!("{} {}", memo.text.len(), memo.extra); }
//> 0 0
//// not every impl is const
#![feature(const_trait_impl, const_default)]
#[derive(Default)] struct Plain;
const PLAIN: Plain = Plain::default(); //~ E0277
const SPAN: std::ops::Range<u8> = Default::default();
const WAIT: std::time::Duration = Default::default(); //~ E0277
const PAIR: (u8, u8) = Default::default(); //~ E0277
const HELD: std::cell::Cell<Plain> = Default::default(); //~ E0277
fn main() {}
//// each trait of the library has its feature
#![feature(const_trait_impl)]
const ZERO: u8 = Default::default(); //~ ERROR
struct Own;
impl const Default for Own { fn default() -> Own { Own } } //~ E0658
fn main() {}
//// the syntax needs the feature
struct Own;
impl const Default for Own { fn default() -> Own { Own } } //~ E0658
fn main() {}
//// traits, impls and bounds of the program
#![feature(const_trait_impl)]
const trait Zero { fn zero() -> u8; fn one() -> u8 { Self::zero() + 1 } }
const trait Two: [const] Zero {}
struct Early;
impl const Zero for Early { fn zero() -> u8 { 10 } }
impl const Two for Early {}
impl<T: [const] Zero> const Zero for Option<T> { fn zero() -> u8 { T::zero() * 2 } }
struct Late;
impl Zero for Late { fn zero() -> u8 { "abc".to_string().len() as u8 } }
const fn first<T: [const] Zero>() -> u8 { T::one() }
const fn second<T: [const] Two>() -> u8 { T::zero() }
fn always<T: const Zero>() -> u8 { const { T::zero() } }
const SUM: u8 = first::<Option<Early>>() + second::<Early>();
fn main() { println!("{SUM} {} {}", first::<Late>(), always::<Early>()); }
//> 31 4 10
//// bounds that are not met
#![feature(const_trait_impl)]
const trait Zero { fn zero() -> u8; }
const trait Two: [const] Zero {}
struct Late;
impl Zero for Late { fn zero() -> u8 { 0 } }
impl const Two for Late {} //~ E0277
const fn plain<T: Zero>() -> u8 { T::zero() } //~ E0277
const fn first<T: [const] Zero>() -> u8 { T::zero() }
const FIRST: u8 = first::<Late>(); //~ E0277
fn always<T: const Zero>() {}
const fn passed<T: [const] Zero>() { let _ = always::<T>; } //~ E0277
fn main() { always::<Late>(); } //~ E0277
//// the body of a const impl is a constant context
#![feature(const_trait_impl)]
const trait Zero { fn zero() -> u8; }
fn late() -> u8 { 0 }
impl const Zero for u8 { fn zero() -> u8 { late() } } //~ E0015
fn main() {}
//// only a const trait has const impls and bounds
#![feature(const_trait_impl)]
trait Plain {}
impl const Plain for u8 {} //~ ERROR
const fn bound<T: [const] Plain>() {} //~ ERROR
fn main() {}
//// a conditional bound needs a const item
#![feature(const_trait_impl)]
const trait Zero {}
fn plain<T: [const] Zero>() {} //~ ERROR
fn main() {}
//// a const derive
#![feature(const_trait_impl, const_default, derive_const)]
#[derive(Debug)]
#[derive_const(Default)]
struct Tray<T> { cups: T, label: String }
const EMPTY: Tray<u8> = Tray::default();
fn main() { println!("{EMPTY:?}"); }
//> Tray { cups: 0, label: "" }
//// operators
#![feature(const_trait_impl, const_ops)]
#[derive(Clone, Copy)] struct Metres(u32);
impl const std::ops::Add for Metres { type Output = Metres; fn add(self, other: Metres) -> Metres { Metres(self.0 + other.0) } }
const BOTH: Metres = Metres(1) + Metres(2);
fn main() { println!("{}", BOTH.0); }
//> 3
