//// promoted
use std::cell::Cell;
const N: i32 = 4;
const NONE: Option<Vec<u8>> = None;
struct P { x: i32, y: &'static str }
fn f() {}
fn main() {
    let a: &'static i32 = &(1 + 2 * N / 2 % N);
    let b: &'static P = &P { x: -1, y: "y" };
    let c: &'static Option<Cell<u8>> = &None;
    let d: &'static Option<Vec<u8>> = &NONE;
    let e: &'static mut [u8] = &mut [];
    let g: &'static &'static [u8] = &(&[1u8, 2] as &[u8]);
    let i = 1;
    let h: &'static u8 = &[7, 8][i];
    let k: &'static usize = &std::mem::size_of::<u32>();
    let _: &'static fn() = &(f as fn());
    let l: &'static i32 = &{ (5, 6).1 };
    println!("{a} {} {} {c:?} {d:?} {e:?} {g:?} {h} {k} {l}", b.x, b.y);
}
//> 1 -1 y None None [] [1, 2] 8 4 6
//// call
const fn one() -> i32 { 1 }
fn main() { let _x: &'static i32 = &one(); } //~ E0716
//// call_in_a_constant
const fn one() -> i32 { 1 }
const fn id(r: &'static i32) -> &'static i32 { r }
const X: &i32 = id(&one());
const V: &Vec<u8> = &Vec::new();
fn main() { println!("{X} {V:?}"); }
//> 1 []
//// cell
const C: std::cell::Cell<u8> = std::cell::Cell::new(1);
fn main() { let _x: &'static _ = &C; } //~ E0716
//// destructor
struct D;
impl Drop for D { fn drop(&mut self) {} }
fn main() { let _x: &'static _ = &Some(D); } //~ E0716
//// mutable
fn main() { let _x: &'static mut i32 = &mut 1; } //~ E0716
//// division
fn main() { let _x: &'static i32 = &(1 / (1 + 1)); } //~ E0716
//// branch
fn main() { let _x: &'static i32 = &if true { 1 } else { 2 }; } //~ E0716
//// of_a_static
static S: i32 = 1;
fn main() { let _x: &'static i32 = &(S + 1); } //~ E0716
//// by_a_pattern
fn one() -> &'static i32 { let ref x = 1; x }
fn two() -> &'static i32 { match (2, 3) { (ref x, _) => x } }
fn main() { println!("{} {}", one(), two()); }
//> 1 2
//// address_of_a_static_in_a_static
static S: i32 = 1;
const fn id(r: &'static &'static i32) -> &'static i32 { r }
static T: &i32 = id(&&S);
fn main() { println!("{T}"); }
//> 1
//// receiver
fn f() -> &'static [u8] { [1, 2].as_slice() }
fn g() -> std::slice::Iter<'static, u8> { [1, 2].iter() }
fn h() -> &'static [u8] { &[1, 2, 3][1..] }
fn main() { println!("{:?} {} {:?}", f(), g().count(), h()); }
//> [1, 2] 2 [2, 3]
//// a loop or a labelled block with one way out
fn f() -> &'static u8 { &loop { break 1 } }
fn g() -> &'static u8 { &'out: { break 'out 2 } }
fn h() -> &'static u8 { &'out: { 3 } }
fn main() { println!("{} {} {}", f(), g(), h()); }
//> 1 2 3
//// a loop with two ways out
fn f(c: bool) -> &'static u8 { &loop { if c { break 1 } break 2 } } //~ E0515
fn main() {}
//// a labelled block with two ways out
fn f(c: bool) -> &'static u8 { &'out: { if c { break 'out 1 } 2 } } //~ E0515
fn main() {}

//// a part of a value that needs a drop is not promoted
const ENTRY: (u8, Vec<u8>) = (1, Vec::new());
const BARE: (u8, Option<Vec<u8>>) = (1, None);
fn main() {
    let _: &'static [u8; 1] = &[BARE.0];
    let _: &'static [u8; 1] = &[ENTRY.0]; //~ E0716
}
