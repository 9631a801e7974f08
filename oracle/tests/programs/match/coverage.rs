//// covered
enum Void {}
enum E { A, B(bool), C { x: u8, y: Option<bool> } }
fn f(e: E, n: i8, c: char, s: &[bool], a: [bool; 3], u: usize, r: Result<u8, Void>, v: &Void, i: isize, w: u128) {
    match e { E::A | E::B(true) => {} E::B(false) | E::C { y: None, .. } => {} E::C { x: 0..=9 | 10.., y: Some(_) } => {} }
    match n { -128..=-1 => {} 0 => {} 1..=i8::MAX => {} }
    match c { '\0'..='\u{D7FF}' | '\u{E000}'..='\u{10FFFF}' => {} }
    match s { [] => {} [true, ..] => {} [.., false] => {} [false, .., true] => {} }
    match a { [true, ..] | [_, true, _] | [.., true] | [false, false, false] => {} }
    match u { 0 => {} 1.. => {} }
    match i { ..0 => {} 0.. => {} }
    match w { 0..=5 | 6..=u128::MAX => {} }
    let Ok(_) = r;
    match *v {}
}
fn g(p: (u8, Void), q: Option<[Void; 1]>) { let None = q; match p {} }
fn main() {}
//// uncovered
enum Void {}
mod m { pub struct Hidden(super::Void); }
fn a(x: Option<bool>) { match x { None | Some(true) => {} } }
fn b(x: u8) { match x { 0..=99 | 101.. => {} } }
fn c(x: usize) { match x { 0..=usize::MAX => {} } }
fn d(x: &str) { match x { "" => {} } }
fn e(x: &[u8]) { match x { [] | [_, _, ..] => {} } }
fn f(x: bool) { match x { true => {} false if x => {} } }
fn g(x: &Result<u8, Void>) { match x { Ok(_) => {} } }
fn h(x: &Result<u8, Void>) { match *x { Ok(_) => {} } }
fn i(x: &Void) { match x {} }
fn j(x: m::Hidden) { match x {} }
fn k(x: f32) { match x { ..0.0 | 0.0.. => {} } }
fn l(x: isize) { match x { isize::MIN.. => {} } }
fn m(x: Option<[Void; 0]>) { match x { None => {} } }
fn n(x: u8) { match x {} }
fn main() {}
//// refutable
fn a(Some(_): Option<u8>) {}
fn b(x: u8) { let 1 = x; }
fn c() { for Some(_) in [Some(1)] {} }
fn d() { let _ = |[_]: &[u8]| 0; }
fn e(x: &[u8]) { let y; [y] = *x; }
const K: u8 = 0;
fn f() { let K = 1; }
fn main() {}
//// empty_ranges
const HIGH: u8 = 9;
fn a(x: u8) { match x { HIGH..=1 => {} _ => {} } }
fn b(x: i8) { match x { 1..1 => {} _ => {} } }
fn c(x: u8) { match x { ..0 => {} _ => {} } }
fn d(x: f64) { match x { 1.0..=-1.0 => {} _ => {} } }
fn main() {}
//// constants_that_are_no_patterns
struct Manual(u8);
impl PartialEq for Manual { fn eq(&self, _: &Self) -> bool { true } }
struct Bare;
const M: Option<Manual> = Some(Manual(1));
const NONE: Option<Manual> = None;
const B: Option<Bare> = None;
const F: fn() = main;
trait T { const K: u8; }
fn a(x: Option<Manual>) { match x { M => {} _ => {} } }
fn fine(x: Option<Manual>) { match x { NONE => {} Some(_) => {} } }
fn b(x: Option<Bare>) { match x { B => {} _ => {} } }
fn c(x: f32) { match x { f32::NAN => {} _ => {} } }
fn d(x: fn()) { match x { F => {} _ => {} } }
fn e<X: T>(x: u8) { match x { X::K => {} _ => {} } }
fn f<const N: u8>(x: u8) { match x { N => {} _ => {} } }
fn main() {}
//// overlapping_bindings
fn a(x: Option<String>) { if let ref mut a @ Some(ref b) = { x } {} }
fn b(x: Option<String>) { if let a @ Some(ref b) = x {} }
fn main() {}
