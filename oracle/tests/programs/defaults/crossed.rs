// Defaults beside generics, unsafe code and linkage.
//@ spec: rfc3681+rustc-quirks
//// eager unreached const param
struct Grid<const N: usize> { cells: usize = 1 / 0 + N }
fn main() {}
//// const parameter in a called function
const fn cells<const N: usize>() -> usize { let zero = 0; 1 / zero + N }
struct Grid<const N: usize> { cells: usize = cells::<N>() }
fn main() {}
//// const parameter after the panic
struct Grid<const N: usize> { cells: usize = { panic!(); N } } //~ E0080
fn main() {}
//// eager param only in closure
struct S<T> { t: T, n: u8 = { let _f: fn() -> usize = || size_of::<T>(); panic!() } }
fn main() {}
//// generic pointer after the failure
struct S<T> { t: T, n: u8 = { assert!(1 > 2); let _f: fn() -> usize = size_of::<T>; 1 } } //~ E0080
fn main() {}
//// type param local unreached
struct S<T> { t: T, n: usize = { let zero = 0; let n = 1 / zero; let _x: Option<T> = None; n } } //~ E0080
fn main() {}
//// repeat unreached
struct S<const N: usize> { n: usize = { let zero = 0; 1 / zero + [0u8; N].len() } } //~ E0080
fn main() {}
//// generic vtable then failure
struct S<T: 'static> { t: T, n: usize = { let _d: &dyn std::any::Any = &std::marker::PhantomData::<T>; panic!() } }
fn main() {}
//// a failure after a generic array is unsized
struct S<T> { t: T, n: usize = { let s: &[Option<*const T>] = &[None]; s.len() - 2 } } //~ E0080
fn main() {}
//// generic default cycle
struct Slot<T> { item: Option<T> = Slot::<T> { .. }.item } //~ E0391
fn main() {}
//// cycle generic mutual
struct A<T> { v: Option<T> = B::<T> { .. }.v } struct B<T> { v: Option<T> = A::<T> { .. }.v } //~ E0391
fn main() {}
//// cycle generic by const param
struct L<const N: usize> { v: usize = N + L::<N> { .. }.v } //~ E0391
fn main() {}
//// static extern read
unsafe extern "C" { static errno_like: u8; }
struct S { n: u8 = unsafe { errno_like } } //~ E0080
fn main() {}
//// union as default
union U { a: u32, b: f32 }
struct S { u: U = U { b: 1.0 }, n: u32 = unsafe { U { b: 2.0 }.a } }
fn main() { let s = S { .. }; println!("{} {}", unsafe { s.u.a }, s.n); }
//> 1065353216 1073741824
//// invalid char
struct S { c: char = unsafe { std::mem::transmute(0xD800u32) } } //~ E0080
fn main() {}
//// invalid nonzero
struct S { c: std::num::NonZero<u8> = unsafe { std::num::NonZero::new_unchecked(0) } } //~ E0080
fn main() {}
//// invalid uninit int
struct S { c: u32 = unsafe { std::mem::MaybeUninit::uninit().assume_init() } } //~ E0080
fn main() {}
//// zeroed reference default
struct Wheel<T, const N: usize> { slots: [T; N] = [const { unsafe { std::mem::zeroed() } }; N] } //~ E0080
fn main() { let _: Wheel<&u8, 3> = Wheel { .. }; }
//// derive copies symbol
#[derive(Default)]
struct Hook { call: extern "C" fn() = { #[unsafe(no_mangle)] extern "C" fn hook_idle() {} hook_idle } } //~ ERROR
fn main() {}
