// Constants that are invalid, uninitialised or circular, and their valid neighbours.
//// an invalid value that is thrown away
use std::mem::*;
const K: u8 = unsafe { { let _b: bool = transmute(3u8); 1 } };
fn main() {}
//// bool in array
use std::mem::*;
const K: [bool; 2] = unsafe { transmute([1u8, 2]) }; //~ E0080
fn main() {}
//// invalid behind a reference
use std::mem::*;
const K: &bool = unsafe { &transmute::<u8, bool>(2) }; //~ E0080
fn main() {}
//// a zeroed reference that is thrown away
use std::mem::*;
const K: u8 = unsafe { { let _r: &u8 = zeroed(); 1 } }; //~ E0080
fn main() {}
//// an array of them that is thrown away
use std::mem::*;
const K: u8 = unsafe { { let _r: [&u8; 1] = zeroed(); 1 } };
fn main() {}
//// zeroed but not assumed valid
use std::mem::*;
const K: MaybeUninit<&u8> = unsafe { MaybeUninit::zeroed() };
fn main() {}
//// zeroed and assumed valid
use std::mem::*;
const K: &u8 = unsafe { MaybeUninit::zeroed().assume_init() }; //~ E0080
fn main() {}
//// zero string
use std::mem::*;
const K: String = unsafe { zeroed() }; //~ E0080
fn main() {}
//// zero of an empty enum
use std::mem::*;
enum V {}
const K: V = unsafe { zeroed() }; //~ E0080
fn main() {}
//// zero of an enum with no such discriminant
use std::mem::*;
enum E { A = 1, B }
const K: E = unsafe { zeroed() }; //~ E0080
fn main() {}
//// zero as a NonZero
use std::mem::*;
const K: std::num::NonZero<u8> = unsafe { transmute(0u8) }; //~ E0080
fn main() {}
//// zero as a function pointer
use std::mem::*;
const K: fn() = unsafe { transmute(0usize) }; //~ E0080
fn main() {}
//// an uninitialised array that is then filled
use std::mem::*;
const K: [u8; 2] = unsafe { { let mut a: [u8; 2] = MaybeUninit::uninit().assume_init(); a[0] = 1; a[1] = 2; a } };
fn main() {}
//// one that is half filled
use std::mem::*;
const K: [u8; 2] = unsafe { { let mut a: [u8; 2] = MaybeUninit::uninit().assume_init(); a[0] = 1; a } }; //~ E0080
fn main() {}
//// an uninitialised option
use std::mem::*;
const K: Option<u8> = unsafe { MaybeUninit::uninit().assume_init() }; //~ E0080
fn main() {}
//// an uninitialised enum of one variant
use std::mem::*;
enum O { A }
const K: O = unsafe { MaybeUninit::uninit().assume_init() };
fn main() {}
//// a dangling reference to no bytes
struct Z;
const K: &Z = unsafe { std::ptr::NonNull::dangling().as_ref() };
fn main() {}
//// a dangling reference to a byte
const K: &u8 = unsafe { std::ptr::NonNull::dangling().as_ref() }; //~ E0080
fn main() {}
//// a reference to a dead local
const K: &u8 = unsafe { { let x = 1u8; &*&raw const x } }; //~ E0080
fn main() {}
//// a read through null
const K: u8 = unsafe { *std::ptr::null() }; //~ E0080
fn main() {}
//// a slice past its allocation
const K: &[u8] = unsafe { std::slice::from_raw_parts([1u8].as_ptr(), 2) }; //~ E0080
fn main() {}
//// an invalid field of a union
union U { n: u8, b: bool, z: () }
const K: bool = unsafe { U { n: 2 }.b }; //~ E0080
fn main() {}
//// a valid field of a union
union U { n: u8, b: bool, z: () }
const K: bool = unsafe { U { n: 1 }.b };
fn main() {}
//// an unwritten field of a union
union U { n: u8, b: bool, z: () }
const K: u8 = unsafe { U { z: () }.n }; //~ E0080
fn main() {}
//// generic const cycle
struct Slot<T>(T);
impl<T> Slot<T> { const EMPTY: Option<T> = Self::EMPTY; } //~ E0391
fn main() {}
//// a cycle of two generic constants
struct S<T>(T); impl<T> S<T> { const A: Vec<T> = Self::B; const B: Vec<T> = { Self::A }; } //~ E0391
fn main() {}
//// a cycle through a const block
struct S<T>(T); impl<T> S<T> { const A: Option<T> = const { Self::A }; } //~ E0391
fn main() {}
//// a cycle whose arguments grow
struct S<T>(T); impl<T> S<T> { const A: Option<T> = { let x = S::<(T,)>::A; std::mem::forget(x); None }; } //~ E0391
fn main() {}
//// an unused cycle with nothing to drop
struct S<T>(T); impl<T> S<T> { const A: *const T = Self::A; }
fn main() {}
//// an unused cycle through a function
struct S<T>(T); impl<T> S<T> { const A: Option<T> = Self::f(); const fn f() -> Option<T> { Self::A } }
fn main() {}
//// an unused cycle through a plain number
struct S<T>(T); impl<T> S<T> { const A: Option<T> = { let _n = Self::B; None }; const B: u8 = { std::mem::forget(Self::A); 1 }; }
fn main() {}
//// an unwritten field of a union that is thrown away
union U { n: u8, z: () }
const K: () = { let _n = unsafe { U { z: () }.n }; }; //~ E0080
fn main() {}
