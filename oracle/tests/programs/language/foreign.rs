//// functions with an ABI are called like any other
extern "C" fn double(n: i32) -> i32 { n * 2 }
unsafe extern "system" fn one() -> u8 { 1 }
extern "Rust" fn two() -> u8 { 2 }
struct Hooks { on_tick: Option<extern fn(i32) -> i32> }
fn main() {
    let hooks = Hooks { on_tick: Some(double) };
    let plain: fn() -> u8 = two;
    println!("{} {} {}", hooks.on_tick.unwrap()(4), unsafe { one() }, plain());
}
//> 8 1 2
//// the ABI is part of the type
extern "C" fn foreign() {}
fn call(_: impl Fn()) {}
fn main() {
    let _: fn() = foreign; //~ E0308
    let _: extern "C" fn() = || (); //~ E0308
    call(foreign); //~ E0277
}
//// and of a trait's method
trait Hook { extern "C" fn run(); }
impl Hook for () { fn run() {} } //~ E0053
fn main() {}
//// declarations
macro_rules! declare { ($name:ident) => { fn $name(_: i32) -> i32; } }
mod sys {
    #[link(name = "c")]
    unsafe extern "C" {
        pub safe fn abs(n: i32) -> i32;
        #[link_name = "toupper"] pub fn upper(c: i32) -> i32;
        pub fn printf(format: *const u8, ...) -> i32;
        pub static environ: *const *const u8;
        #[cfg(any())] fn absent(_: Unknown);
    }
}
extern { declare!(tolower); }
fn unused() -> i32 {
    let _ = &raw const sys::environ;
    let _: unsafe extern "C" fn(*const u8, ...) -> i32 = sys::printf;
    sys::abs(-1) + unsafe { sys::upper(1) + tolower(2) + sys::printf(*sys::environ, 1, 2.0, "".as_ptr()) }
}
#[no_mangle] pub extern "C" fn fieldspec_probe() {}
#[unsafe(export_name = "fieldspec_count")] #[used] static COUNT: u8 = 0;
fn main() {}
//// a call of one is not run
//@ not-run: abs
extern "C" { fn abs(n: i32) -> i32; }
fn main() { println!("{}", unsafe { abs(-1) }); }
//// their use is unsafe
extern "C" { fn abs(n: i32) -> i32; static errno: i32; }
fn call() -> i32 { abs(1) } //~ E0133
fn read() -> i32 { errno } //~ E0133
fn main() {}
//// variadic calls
extern "C" { fn printf(format: *const u8, ...) -> i32; }
unsafe fn few() { printf(); } //~ E0060
unsafe fn narrow(format: *const u8) { printf(format, 1f32); } //~ E0617
fn main() {}
//// what a block cannot hold
extern "C" {
    fn body() {} //~ ERROR
    fn pattern((a, b): (u8, u8)); //~ E0130
    const LIMIT: u8; //~ ERROR
    safe fn stated(); //~ ERROR
}
fn main() {}
//// generics and ABIs that do not exist
extern "Pascal" fn old() {} //~ E0703
fn main() {}
//// a foreign function is not generic
extern "C" { fn any<T>(value: T); fn lent<'a>(value: &'a u8) -> &'a u8; } //~ E0044
fn main() {}
//// nor does it return impl Trait
extern "C" { fn any() -> impl Copy; } //~ E0562
fn main() {}
//// the 2024 edition asks for unsafe
//@ edition: 2024
extern "C" {} //~ ERROR
#[no_mangle] fn exported() {} //~ ERROR
fn main() {}
//// a panic does not unwind through C
//@ exit: 134
extern "C" fn fail() { panic!() }
fn main() { fail() }
