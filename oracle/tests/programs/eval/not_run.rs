//// a local that is out of scope
//@ not-run: dangling pointer
fn main() {
    let p;
    { let x = 5; p = &x as *const i32; }
    println!("{}", unsafe { *p });
}
//// a freed box
//@ not-run: dangling pointer
fn main() {
    let p = { let freed = Box::new(1u8); &raw const *freed };
    let _same_size = Box::new(2u8);
    println!("{}", unsafe { *p });
}
//// past the end
//@ not-run: out of bounds
fn main() { println!("{}", unsafe { *[1u8, 2].as_ptr().add(2) }); }
//// the bytes of a struct
//@ not-run: as another type
struct S { a: u8, b: u32 }
fn main() { println!("{}", unsafe { *(&S { a: 1, b: 2 } as *const S as *const u8) }); }
//// the other field of a union
//@ not-run: reading the bytes of
union U { a: (u8, u16), b: u8 }
fn main() { println!("{}", unsafe { U { a: (1, 2) }.b }); }
//// dropped twice
//@ not-run: has been dropped
struct D;
impl Drop for D { fn drop(&mut self) { println!("d") } }
fn main() { let mut d = (1, D); unsafe { std::ptr::drop_in_place(&mut d) } }
//// an assignment drops what is not there
//@ not-run: a value that is not there
fn main() {
    let mut slot = std::mem::MaybeUninit::<String>::uninit();
    unsafe { *slot.as_mut_ptr() = String::new() }
}
//// an address as a number
//@ not-run: the address of a value
fn main() { println!("{}", &1u8 as *const u8 as usize); }
//// constants that may be merged
//@ not-run: a comparison of addresses
fn main() { println!("{}", std::ptr::eq(&1u8, &1u8)); }
//// a frame that the real stack may not hold
//@ not-run: overflow its stack
fn main() { let all = [1u128; 600_000]; println!("{}", all[5]); }
//// a constant that cannot be evaluated leaves the program undecided
//@ unsupported: reading the bytes of
union U { a: (u8, u16), b: u8 }
const B: u8 = unsafe { U { a: (1, 2) }.b };
fn main() {}
//// an instance past the place where the run stops is still checked
struct Ratio<const N: u8>;
impl<const N: u8> Ratio<N> { const PART: u8 = 1 / N; } //~ E0080
fn part<const N: u8>() -> u8 { Ratio::<N>::PART }
fn main() {
    println!("{}", &1u8 as *const u8 as usize);
    part::<0>();
}
//// a function that the library only declares
//@ not-run: whose body is not modelled (line 3)
fn main() {
    let _now = std::time::Instant::now();
}
//// a constant that needs such a function
//@ unsupported: whose body is not modelled
const IDLE: &std::task::Waker = std::task::Waker::noop();
fn main() {}
//// the size of a type that the library only declares
//@ not-run: the size and alignment of `Instant`
fn main() { println!("{}", size_of::<std::time::Instant>()); }
//// a closure that is given to such a function is instantiated
struct Ratio<const N: u8>;
impl<const N: u8> Ratio<N> { const PART: u8 = 1 / N; } //~ E0080
fn part<const N: u8>() -> u8 { Ratio::<N>::PART }
fn main() { std::thread::spawn(|| part::<0>()); }
//// the methods that such a function instantiates are unknown
//@ unsupported: the generic code that
struct Ratio<const N: u8>;
impl<const N: u8> Ratio<N> { const PART: u8 = 1 / N; }
impl<const N: u8> AsRef<std::path::Path> for Ratio<N> {
    fn as_ref(&self) -> &std::path::Path { let _part = Self::PART; "".as_ref() }
}
fn main() { let _ = std::path::absolute(Ratio::<0>); }
//// a NonNull that is null
//@ not-run: a null `NonNull`
fn main() { let _ = unsafe { std::ptr::NonNull::<[u8; 2]>::new_unchecked(std::ptr::null_mut()) }; }
//// a vector that was never written
//@ not-run: an uninitialised value
fn main() { let _all = unsafe { std::mem::MaybeUninit::<Vec<u8>>::uninit().assume_init() }; }
//// a field that was never written
//@ not-run: an uninitialised value
fn main() {
    let mut pair = std::mem::MaybeUninit::<(u8, [u8; 2])>::uninit();
    unsafe { (&raw mut (*pair.as_mut_ptr()).0).write(1); pair.assume_init_read(); }
}
