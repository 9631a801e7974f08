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
fn a(x: Option<bool>) { match x { None | Some(true) => {} } } //~ E0004
fn b(x: u8) { match x { 0..=99 | 101.. => {} } } //~ E0004
fn c(x: usize) { match x { 0..=usize::MAX => {} } } //~ E0004
fn d(x: &str) { match x { "" => {} } } //~ E0004
fn e(x: &[u8]) { match x { [] | [_, _, ..] => {} } } //~ E0004
fn f(x: bool) { match x { true => {} false if x => {} } } //~ E0004
fn g(x: &Result<u8, Void>) { match x { Ok(_) => {} } } //~ E0004
fn h(x: &Result<u8, Void>) { match *x { Ok(_) => {} } } //~ E0004
fn i(x: &Void) { match x {} } //~ E0004
fn j(x: m::Hidden) { match x {} } //~ E0004
fn k(x: f32) { match x { ..0.0 | 0.0.. => {} } } //~ E0004
fn l(x: isize) { match x { isize::MIN.. => {} } } //~ E0004
fn m(x: Option<[Void; 0]>) { match x { None => {} } } //~ E0004
fn n(x: u8) { match x {} } //~ E0004
fn main() {}
//// refutable
fn a(Some(_): Option<u8>) {} //~ E0005
fn b(x: u8) { let 1 = x; } //~ E0005
fn c() { for Some(_) in [Some(1)] {} } //~ E0005
fn d() { let _ = |[_]: &[u8]| 0; } //~ E0005
fn e(x: &[u8]) { let y; [y] = *x; } //~ E0005
const K: u8 = 0;
fn f() { let K = 1; } //~ E0005
fn main() {}
//// empty_ranges
const HIGH: u8 = 9;
fn a(x: u8) { match x { HIGH..=1 => {} _ => {} } } //~ E0030
fn b(x: i8) { match x { 1..1 => {} _ => {} } } //~ E0579
fn c(x: u8) { match x { ..0 => {} _ => {} } } //~ E0579
fn d(x: f64) { match x { 1.0..=-1.0 => {} _ => {} } } //~ E0030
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
fn a(x: Option<Manual>) { match x { M => {} _ => {} } } //~ ERROR
fn fine(x: Option<Manual>) { match x { NONE => {} Some(_) => {} } }
fn b(x: Option<Bare>) { match x { B => {} _ => {} } } //~ ERROR
fn c(x: f32) { match x { f32::NAN => {} _ => {} } } //~ ERROR
fn d(x: fn()) { match x { F => {} _ => {} } } //~ ERROR
fn e<X: T>(x: u8) { match x { X::K => {} _ => {} } } //~ E0158
fn f<const N: u8>(x: u8) { match x { N => {} _ => {} } } //~ E0158
fn main() {}
//// overlapping_bindings
fn a(x: Option<String>) { if let ref mut a @ Some(ref b) = { x } {} } //~ ERROR
fn b(x: Option<String>) { if let a @ Some(ref b) = x {} } //~ ERROR
fn main() {}
//// a reference pattern covers every string
fn main() { match "word" { "other" => println!("no"), &_ => println!("yes") } }
//> yes
