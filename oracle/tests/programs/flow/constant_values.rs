//// a constant's value is followed through its variables
use std::cell::Cell;
const NO_NAME: Option<String> = { let unset = None; unset };
const NO_CELL: Option<Cell<u8>> = {
    let mut slot = None;
    let before = slot;
    slot = Some(Cell::new(1));
    before
};
const PICKED: Option<String> = 'pick: { if true { break 'pick None; } NO_NAME };
fn main() {
    let all: (&'static _, &'static _, &'static _) = (&NO_NAME, &NO_CELL, &PICKED);
    let block: &'static Option<String> = &const { let unset = None; unset };
    println!("{all:?} {block:?}");
}
//> (None, None, None) None
//// a variable that has held a cell, or has been borrowed, may still hold one
use std::cell::Cell;
const RESET: Option<Cell<u8>> = { let mut slot = Some(Cell::new(1)); slot = None; slot };
const LENT: Option<Cell<u8>> = { let slot = None; let _seen = &slot; slot };
fn main() {
    let _reset: &'static _ = &RESET; //~ E0716
    let _lent: &'static _ = &LENT; //~ E0716
}
//// a move does not empty a variable that a pointer could fill again
struct Guard(u8);
impl Drop for Guard { fn drop(&mut self) {} }
const fn changed() -> Guard {
    let mut guard = Guard(1); //~ E0493
    (&mut guard).0 = 2;
    guard
}
const fn shared(guard: Guard) -> Guard { let _seen = &guard; guard }
const fn any<T>(value: T) -> T { let _seen = &value; value } //~ E0493
const fn raw(guard: Guard) -> Guard { let _seen = &raw const guard; guard } //~ E0493
fn main() {}
//// an empty repetition is promoted, and drops its element
use std::cell::Cell;
struct Bell;
impl Drop for Bell { fn drop(&mut self) { println!("dropped"); } }
const SECOND: usize = 1;
fn main() {
    let bell = Bell;
    let none: &'static [Bell; 0] = &[bell; 0];
    let cells: &'static [Cell<u8>] = &[Cell::new(1); 0];
    let unique: &'static mut [String] = &mut [String::new(); 0];
    let named: &'static u8 = &([4, 5][SECOND] + 1);
    println!("{} {} {} {named}", none.len(), cells.len(), unique.len());
}
//> dropped
//> 0 0 0 6
//// a call is promoted only where a constant always makes it
const fn one() -> u8 { 1 }
const FIRST: &u8 = { let early: &'static u8 = &one(); early };
const AFTER_IF: &u8 = { if true {} let late: &'static u8 = &one(); late }; //~ E0716
const IN_LOOP: &u8 = loop { let late: &'static u8 = &one(); break late }; //~ E0716
const EXTENDED: &u8 = if true { &one() } else { &2 };
fn main() {
    const { let _inline: &'static u8 = &one(); } //~ E0716
}
//// the one branch that gives a value is promoted
fn pick(x: Option<u8>) -> Option<[&'static u8; 2]> {
    Some([&if x.is_some() { 1 } else { return None }, &match x { Some(_) => 2, None => panic!() }])
}
fn main() { println!("{:?} {:?}", pick(Some(0)), pick(None)); }
//> Some([1, 2]) None
//// a waker's table is constant
use std::task::{RawWaker, RawWakerVTable};
static TABLE: RawWakerVTable = RawWakerVTable::new(|data| RawWaker::new(data, &TABLE), drop, drop, drop);
fn main() { let _promoted: &'static _ = &RawWakerVTable::new(|_| panic!(), drop, drop, drop); }
