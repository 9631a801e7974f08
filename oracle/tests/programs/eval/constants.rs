//// loops, references and calls at compile time
const fn fib(n: u32) -> u64 { if n < 2 { n as u64 } else { fib(n - 1) + fib(n - 2) } }
const fn bump(n: &mut u8) { *n += 1 }
const SQUARES: [u8; 5] = {
    let mut all = [0; 5];
    let mut i = 0;
    while i < 5 { all[i as usize] = i * i; bump(&mut i); }
    all
};
const NESTED: &[&(u8, &str)] = &[&(1, "a"), &(SQUARES[3], "b")];
const CALL: fn(u32) -> u64 = fib;
const SHOW: &dyn std::fmt::Debug = &fib(10);
fn main() {
    println!("{SQUARES:?} {NESTED:?} {} {SHOW:?} {}", CALL(7), [0; fib(5) as usize].len());
}
//> [0, 1, 4, 9, 16] [(1, "a"), (9, "b")] 13 55 5

//// a constant is fresh and a static is not
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
const FRESH: AtomicU32 = AtomicU32::new(0);
static SHARED: AtomicU32 = AtomicU32::new(0);
static mut PLAIN: [u8; 2] = [1, 2];
fn main() {
    for _ in 0..2 {
        unsafe { PLAIN[1] += 1 };
        println!("{} {} {}", FRESH.fetch_add(1, SeqCst), SHARED.fetch_add(1, SeqCst), unsafe { PLAIN[1] });
    }
}
//> 0 0 3
//> 0 1 4

//// statics may point at each other
struct Node { id: u8, next: &'static Node }
static A: Node = Node { id: 1, next: &B };
static B: Node = Node { id: A.id + 1, next: &A };
const THIRD: u8 = B.next.next.id;
fn main() { println!("{} {THIRD}", A.next.next.next.id); }
//> 2 2

//// a promoted value outlives its frame
fn get() -> &'static (u8, Option<String>) { &(1 + 2, None) }
fn main() { println!("{:?} {:?}", get(), get()); }
//> (3, None) (3, None)

//// parameters reach constants
trait Size { const N: usize; const TWICE: usize = Self::N * 2; }
impl<T, const K: usize> Size for [T; K] { const N: usize = K + size_of::<T>(); }
fn show<S: Size, const C: char>() { println!("{} {} {C}", S::TWICE, const { S::N + 1 }); }
fn main() { show::<[u8; 2], 'a'>(); show::<[u32; 0], 'é'>(); }
//> 6 4 a
//> 8 5 é

//// each failure is at its step
const ZERO: u8 = 0;
const A: u8 = {
    let x = 1;
    x / ZERO //~ E0080
};
const B: u8 = ZERO - 1; //~ E0080
const C: u8 = [1][ZERO as usize + 1]; //~ E0080
static D: i8 = 1 << (ZERO + 8); //~ E0080
const E: u8 = None.unwrap(); //~ E0080
const FOLLOWS: u8 = A + B;
fn main() {}

//// a failure in a function is at the call
const fn check(n: u8) -> u8 {
    assert!(n < 3, "too many");
    n
}
const N: u8 = 1
    + check(3); //~ E0080
fn main() {}

//// in a type
const fn less(n: usize) -> usize { n - 1 }
struct S([u8; less(0)]); //~ E0080
fn main() {}

//// an associated constant waits for a use
struct S;
impl S {
    const UNUSED: u8 = panic!();
    const USED: u8 = panic!(); //~ E0080
}
fn never_called() -> u8 { S::USED }
fn main() {}

//// a mention is enough
struct S;
impl S { const BAD: u8 = panic!(); } //~ E0080
const fn pick() -> u8 { if true { 1 } else { S::BAD } }
const N: u8 = pick();
fn main() {}

//// an instance behind a vtable
trait Run { fn run(&self); }
struct Small<const N: u8>;
impl<const N: u8> Run for Small<N> { fn run(&self) { const { assert!(N < 3) } } } //~ E0080
fn main() { let _r: Box<dyn Run> = Box::new(Small::<3>); }

//// an instance behind a drop
struct Small<const N: u8>;
impl<const N: u8> Drop for Small<N> { fn drop(&mut self) { const { assert!(N < 3) } } } //~ E0080
fn main() { let _all: Vec<Small<3>> = Vec::new(); }

//// an instance behind the library
struct Small<const N: u8>;
impl<const N: u8> std::fmt::Display for Small<N> {
    fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { const { assert!(N < 3) }; Ok(()) } //~ E0080
}
fn main() { if false { println!("{}", Small::<3>); } }

//// an instance that nothing reaches
fn small<const N: u8>() { const { assert!(N < 3) } }
fn never_called() { small::<3>() }
fn main() { small::<2>() }

//// a cycle is at the constant that is met again
const A: u8 = B + 1;
const B: u8 = C + 1; //~ E0391
const C: u8 = B + 1;
fn main() {}

//// a cycle through a function
const fn get() -> usize { N }
const N: usize = get(); //~ E0391
fn main() {}

//// a cycle of unused aliases
struct S;
impl S {
    const P: u8 = Self::Q; //~ E0391
    const Q: u8 = Self::P;
}
fn main() {}

//// statics that read each other
static S: u8 =
    T; //~ E0391
static T: u8 = S;
static U: u8 = U; //~ E0080
fn main() {}

//// a cycle through a reference to a static
const A: &u8 = &S; //~ E0391
static S: u8 = *A;
fn main() {}

//// statics that can change
static mut M: u8 = 0;
static COPY: u8 = unsafe { M };
const READS: u8 = unsafe { M }; //~ E0080
static WRITES: () = unsafe { M = 1 }; //~ E0080
fn main() {}

//// the depth of calls
const fn down(n: u32) -> u32 { if n == 0 { 0 } else { down(n - 1) } }
const FITS: u32 = down(126);
const TOO_DEEP: u32 = down(127); //~ E0080
fn main() {}

//// a NaN made at compile time is positive
const N: f32 = 0.0 / 0.0;
fn main() { println!("{:x}", N.to_bits()); }
//> 7fc00000

//// a discriminant may use an earlier one
enum E { A = 1, B = E::A as isize + 4 }
fn main() { println!("{}", E::B as u8) }
//> 5

//// a constant may not point to its own local
const STALE: *const u8 = { let byte = 1u8; &raw const byte }; //~ ERROR
fn main() {}

//// nor may what it refers to
const STALE: &*const u8 = &{ let byte = 1u8; &raw const byte }; //~ ERROR
fn main() {}

//// a pointer to nothing in particular is a valid constant
const NOWHERE: std::ptr::NonNull<u8> = std::ptr::NonNull::dangling();
const TEXT: *const u8 = "a".as_ptr();
fn main() { println!("{}", unsafe { *TEXT }); }
//> 97
