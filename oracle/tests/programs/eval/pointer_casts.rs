//// a pointer to another type keeps its length
fn main() {
    let byte = 7u8;
    let wide: *const [i8] = &byte as *const u8 as *const [i8; 1];
    let again = wide as *const [u8];
    println!("{:?}", unsafe { &*again });
    let words = [1u32, 2, 3];
    let back = &words[..] as *const [u32] as *const [f32] as *const [u32];
    println!("{:?}", unsafe { &*back });
}
//> [7]
//> [1, 2, 3]
//// a pointer to another type keeps its vtable
use std::fmt::Debug;
fn main() {
    let byte = 7u8;
    let object: *const dyn Debug = &byte as *const u8 as *const i8;
    println!("{}", unsafe { *(object as *const u8) });
}
//> 7
//// a length is no vtable
//@ not-run: no vtable
#[repr(C)]
struct Two<'a>(&'a dyn Fn(), &'a [u8]);
fn main() {
    let two = Two(&|| (), &[1, 2]);
    if std::hint::black_box(true) { unsafe { (*(&raw const two.0).add(1))() } }
}
//// a function pointer of another signature
//@ not-run: another signature
#[repr(C)]
struct Two(fn(), fn() -> [u64; 64]);
fn main() {
    let two = Two(|| (), || [1; 64]);
    unsafe { (*(&raw const two.0).add(1))() }
}
//// the variant of another enum
//@ not-run: another type
#[derive(Clone, Copy)]
enum Few { A, B }
enum Many { A, B, C, D }
#[repr(C)]
struct Two(Few, Many);
fn main() {
    let two = Two(Few::A, Many::D);
    let _number = unsafe { *(&raw const two.0).add(1) } as u8;
}
//// padding is no number
//@ not-run: reading the bytes of
#[repr(align(4))]
struct Wide(u8);
fn main() {
    let _all: u64 = unsafe { std::mem::transmute([Wide(1), Wide(2)]) };
}
//// a constant whose slice is longer than its allocation
struct Tail<T: ?Sized>(T);
const LONG: &Tail<[u8]> = unsafe { //~ E0080
    &*(std::slice::from_raw_parts(&1u8, 900) as *const [u8] as *const Tail<[u8]>)
};
fn main() {}
//// a pointer is unsized wherever its wrapper keeps it
use std::cell::{Cell, Ref, RefCell};
use std::fmt::Debug;
fn main() {
    let slice: RefCell<&[u8]> = RefCell::<&[u8; 2]>::new(&[1, 2]);
    let object: Cell<&dyn Debug> = Cell::<&u8>::new(&3);
    let guard: Ref<dyn Debug> = slice.borrow();
    println!("{:?} {:?} {:?}", slice.borrow(), object.get(), &*guard);
}
//> [1, 2] 3 [1, 2]
