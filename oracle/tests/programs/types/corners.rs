//// an object of auto traits alone
fn f(n: &u8) -> (u8, &dyn Send) { (1, n) }
fn g(s: &str) -> &dyn Send { s } //~ E0277
fn main() {}
//// a closure inspects what it ignores
fn main() {
    let unset: u8;
    let _a = || { let _ = unset; }; //~ E0381
}
//// a closure ignores what has moved
fn main() {
    let text = String::new();
    drop(text);
    let _b = || { let _ = text; }; //~ E0382
}
//// a closure ignores what is borrowed
fn main() {
    let mut text = String::new();
    let held = &mut text;
    let ignore = || { let _ = text; };
    held.push('a');
    ignore();
}
//// the never type as a result
fn stop() -> ! { panic!() }
fn take(_: fn() -> !, _: fn() -> !) {}
fn main() { take(stop, || -> ! { stop() }) }
//// the never type elsewhere
struct Absurd { never: ! } //~ E0658
fn run(_: impl Fn() -> !) {} //~ E0658
fn half() -> Result<u8, !> { Ok(1) } //~ E0658
fn main() {}
//// a length that is inferred
fn main() {
    let row: [u8; 3] = [7; _];
    let copy: [u8; (_)] = row;
    println!("{copy:?}");
}
//> [7, 7, 7]
//// the first of two traits of one name
mod late { pub trait Greet { fn greet(&self) {} } impl Greet for u8 {} }
mod early { pub trait Greet {} }
use early::*;
use late::*;
fn main() { 1u8.greet() } //~ E0599
//// an unsafe main
unsafe fn main() {} //~ E0580
//// a constant that lends an empty array mutably
const NONE: &mut [u8] = &mut []; //~ E0764
fn main() { let _fine: &'static mut [u8] = &mut []; }
//// a thread-local with a constant initialiser
use std::cell::Cell;
thread_local! { static TURNS: Cell<u8> = const { Cell::new(2) }; static OTHER: u8 = 1 }
fn main() { TURNS.set(TURNS.get() + 1); println!("{}", TURNS.get()); }
//> 3
//// a closure's signature is a part of a hidden type
fn lengths<'a>(words: impl Iterator<Item = &'a str>) -> impl Iterator<Item = usize> {
    words.map(|word| word.len()) //~ E0700
}
fn main() {}
//// a method on a pointer to an unknown type
fn main() { (&1 as *const _).is_null(); } //~ E0282
