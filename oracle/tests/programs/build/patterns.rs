//// order_of_drops
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct S { a: D, b: D }
fn main() {
    { let S { b, a } = S { a: D(1), b: D(2) }; }
    { let [a, r @ .., y, z] = [D(3), D(4), D(5), D(6), D(7)]; }
    { let (a, b); b = D(8); a = D(9); }
    match (D(10), Err::<D, D>(D(11)), D(12)) { (a, Ok(b) | Err(b), c) => {} }
    match (false, D(13), D(14)) { (true, a, b) | (false, b, a) => {} }
    { let (a, _, c) = (D(15), D(16), D(17)); println!("bound"); }
    { let [a, .., y, z]: [D; 3]; a = D(18); y = D(19); z = D(20); }
}
//> drop 1
//> drop 2
//> drop 6
//> drop 7
//> drop 4
//> drop 5
//> drop 3
//> drop 8
//> drop 9
//> drop 12
//> drop 11
//> drop 10
//> drop 13
//> drop 14
//> drop 16
//> bound
//> drop 17
//> drop 15
//> drop 20
//> drop 19
//> drop 18
//// a_guard_runs_for_each_alternative
fn main() {
    match (1, 2) { (a, _) | (_, a) if { println!("{a}"); a == 2 } => println!("got {a}"), _ => {} }
    match ((1, 2), (3, 4)) {
        ((a, _) | (_, a), (b, _) | (_, b)) if { println!("{a} {b}"); false } => {}
        _ => {}
    }
    match 1 { 1 | _ if { println!("again"); false } => {}, _ => {} }
}
//> 1
//> 2
//> got 2
//> 1 3
//> 1 4
//> 2 3
//> 2 4
//> again
//> again
//// guards_bind_late
fn main() {
    let s = Some(String::from("s"));
    match s { Some(t) if t.is_empty() => drop(t), Some(t) if let Some(c) = t.chars().next() => println!("{c} {t}"), _ => {} }
    let mut n = Some(1);
    match n { Some(ref mut m) if *m > 1 => *m = 0, Some(ref mut m) if (|| *m == 1)() => *m = 5, _ => {} }
    println!("{n:?}");
}
//> s s
//> Some(5)
//// values
#[derive(PartialEq)]
enum E { A(u8, &'static str), B }
const K: E = E::A(1, "k");
const L: &[u8] = &[1, 2];
const LOW: i8 = -5;
fn kind(s: &[u8]) -> &str {
    match s { [] => "none", L => "L", b"ab" => "ab", [x] | [_, .., x @ 9] if *x > 3 => "big", [_, rest @ ..] => kind(rest) }
}
fn main() {
    for e in [E::A(1, "k"), E::A(1, "j"), E::B] { println!("{}", matches!(e, K)); }
    for s in [&[1u8, 2][..], b"ab", &[0, 0, 9], &[1]] { println!("{}", kind(s)); }
    for n in [-128i8, -5, 0, 127] { println!("{}", match n { ..LOW => 0, LOW..0 => 1, 0 => 2, 1.. => 3 }); }
    println!("{}", match -0.0f64 { 0.0 => "zero", ..0.0 => "less", _ => "more" });
    let w @ (a, _) = (1, 2);
    println!("{w:?} {a}");
}
//> true
//> false
//> false
//> L
//> ab
//> big
//> none
//> 0
//> 1
//> 2
//> 3
//> zero
//> (1, 2) 1
//// a_guard_may_not_change_the_scrutinee
fn main() {
    let mut b = Some(1);
    match b { None => {} Some(_) if { b = None; false } => {} _ => {} } //~ E0510
}
//// a_guard_may_not_move_a_binding
fn main() {
    match Some(String::new()) { Some(s) if { drop(s); false } => {} _ => {} } //~ E0507
}
//// later_arms_are_checked
fn main() {
    let x: u8;
    match 1 { _ => {} 2 => println!("{x}") } //~ E0381
}
//// wildcard_on_a_moved_value
fn main() {
    let s = String::new();
    drop(s);
    let _ = s;
    match s { _ => {} }
}
//// wildcard_on_an_unset_value
fn main() {
    let s: u8;
    let _ = s;
    let t: u8;
    match t { _ => {} }
}
//// lazy_operators_initialise
fn main() {
    let (x, y);
    if true && { x = 1; true } { println!("{x}"); }
    if !(false || { y = 2; false }) { println!("{y}"); }
}
//> 1
//> 2
//// code_after_an_empty_result_is_not_reached
enum Void {}
fn never() -> Void { panic!() }
fn main() {
    let x: u8;
    never();
    println!("{x}");
}
//@ exit: 101
//// else_of_an_irrefutable_let_is_checked
fn main() {
    let x: u8;
    let _y = 1 else { println!("{x}"); return }; //~ E0381
}
//// an_index_may_not_change_its_slice
fn main() {
    let mut x: &[&[u8]] = &[&[1]];
    let y: &[&[u8]] = &[];
    let _z = x[0][{ x = y; 0 }]; //~ E0510
}
//// a_guard_is_checked_with_earlier_ones
fn main() {
    let s = String::new();
    match true { true if { drop(s); false } => {} true => {} false => drop(s) } //~ E0382
}
