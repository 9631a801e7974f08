//// a local that is out of scope
//@ verdict: unsupported
fn main() {
    let p;
    { let x = 5; p = &x as *const i32; }
    println!("{}", unsafe { *p });
}
//// a freed box
//@ verdict: unsupported
fn main() {
    let p = { let freed = Box::new(1u8); &raw const *freed };
    let _same_size = Box::new(2u8);
    println!("{}", unsafe { *p });
}
//// past the end
//@ verdict: unsupported
fn main() { println!("{}", unsafe { *[1u8, 2].as_ptr().add(2) }); }
//// the bytes of a struct
//@ verdict: unsupported
struct S { a: u8, b: u32 }
fn main() { println!("{}", unsafe { *(&S { a: 1, b: 2 } as *const S as *const u8) }); }
//// the other field of a union
//@ verdict: unsupported
union U { a: (u8, u16), b: u8 }
fn main() { println!("{}", unsafe { U { a: (1, 2) }.b }); }
//// dropped twice
//@ verdict: unsupported
struct D;
impl Drop for D { fn drop(&mut self) { println!("d") } }
fn main() { let mut d = (1, D); unsafe { std::ptr::drop_in_place(&mut d) } }
//// an assignment drops what is not there
//@ verdict: unsupported
fn main() {
    let mut slot = std::mem::MaybeUninit::<String>::uninit();
    unsafe { *slot.as_mut_ptr() = String::new() }
}
//// an address as a number
//@ verdict: unsupported
fn main() { println!("{}", &1u8 as *const u8 as usize); }
//// constants that may be merged
//@ verdict: unsupported
fn main() { println!("{}", std::ptr::eq(&1u8, &1u8)); }
//// a frame that the real stack may not hold
//@ verdict: unsupported
fn main() { let all = [1u128; 600_000]; println!("{}", all[5]); }
