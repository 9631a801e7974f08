//// structs
use std::mem::{align_of, size_of, size_of_val};
struct Free(u8, u32, u8);
#[repr(C)] struct Fixed(u8, u32, u8);
#[repr(C, packed(2))] struct Packed(u8, u64);
#[repr(align(32))] struct Aligned(u8);
fn show<T>() { println!("{} {}", size_of::<T>(), align_of::<T>()); }
fn main() {
    show::<Free>(); show::<Fixed>(); show::<Packed>(); show::<Aligned>();
    show::<(u8, u128)>(); show::<[u64; 0]>(); show::<&str>(); show::<Box<dyn Send>>();
    show::<[u8; 1 << 40]>();
    println!("{} {}", size_of_val("héllo"), size_of_val(&[1u16, 2][..]));
}
//> 8 4
//> 12 4
//> 10 2
//> 32 32
//> 32 16
//> 0 8
//> 16 8
//> 16 8
//> 1099511627776 1
//> 6 4

//// enums
use std::cell::Cell;
enum Never {}
enum One { Only(u16) }
enum Wide { A = -1, B = 200 }
#[repr(u32)] enum Tagged { A(u8), B }
#[repr(C)] enum Plain { A, B }
enum Mixed { A(u8, u32, u16), B(u64), C }
enum Three { A, B(bool), C }
fn show<T>() { println!("{} {}", size_of::<T>(), align_of::<T>()); }
fn main() {
    show::<Never>(); show::<One>(); show::<Wide>(); show::<Tagged>(); show::<Plain>();
    show::<Mixed>(); show::<Three>(); show::<Option<Three>>(); show::<Option<Never>>();
    show::<Option<u32>>(); show::<Option<Option<u32>>>(); show::<Option<&u8>>();
    show::<Option<Option<&u8>>>(); show::<Option<String>>(); show::<Option<char>>();
    show::<Option<Cell<bool>>>(); show::<Result<u32, u8>>(); show::<Option<()>>();
}
//> 0 1
//> 2 2
//> 2 2
//> 8 4
//> 4 4
//> 16 8
//> 1 1
//> 1 1
//> 0 1
//> 8 4
//> 8 4
//> 8 8
//> 16 8
//> 24 8
//> 4 4
//> 2 1
//> 8 4
//> 1 1
