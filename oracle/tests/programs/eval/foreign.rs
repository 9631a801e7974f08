//// a call of a foreign function
//@ not-run: the foreign item `snprintf`
extern "C" { fn snprintf(to: *mut u8, room: usize, format: *const u8, ...) -> i32; }
fn main() { unsafe { snprintf(std::ptr::null_mut(), 0, b"%d\0".as_ptr(), 1, 2.0) }; }
//// a foreign function that is never called
extern "C" { fn abs(value: i32) -> i32; }
static HOOK: unsafe extern "C" fn(i32) -> i32 = abs;
fn main() { println!("idle"); }
//> idle
//// a foreign static has an address at compile time, and no value at run time
//@ not-run: the foreign item `optind`
extern "C" { static optind: i32; }
static INDEX: &i32 = unsafe { &optind };
const AT: *const i32 = &raw const optind;
fn main() { println!("{}", unsafe { optind }); }
//// a foreign static cannot be assigned
extern "C" { static optind: i32; }
fn main() { unsafe { optind = 1 } } //~ E0594
//// a panic cannot leave a function with a foreign ABI
//@ exit: 134
struct Bell(&'static str);
impl Drop for Bell { fn drop(&mut self) { println!("{}", self.0); } }
extern "C-unwind" fn open() { panic!() }
extern "C" fn closed() { let _inner = Bell("inner"); panic!() }
fn main() {
    println!("{}", std::panic::catch_unwind(|| open()).is_err());
    let _outer = Bell("outer");
    closed();
}
//> true
//> inner
//// the size of a future
//@ not-run: the size and alignment of
fn main() { println!("{}", size_of_val(&async { async {}.await })); }
