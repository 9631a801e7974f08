//// a generic function's constant that needs no parameter
struct S;
impl S { const BAD: u8 = panic!(); } //~ E0080
fn never_called<T>() -> u8 { S::BAD }
fn main() {}

//// a block in a generic function waits for an instance
fn never_called<T>() { const { panic!() } }
fn main() {}

//// a constant condition shields a function that is not built
struct S;
impl S { const BAD: u8 = panic!(); const OFF: bool = false; }
fn never_called() { if false { let _a = S::BAD; } if S::OFF { let _b = S::BAD; } }
fn main() {}

//// it does not shield one that is
struct S;
impl S { const BAD: u8 = panic!(); } //~ E0080
fn main() { if false { let _a = S::BAD; } }

//// nothing after a return is built
struct S;
impl S { const BAD: u8 = panic!(); }
fn positive<const N: u8>() { const { assert!(N > 0) } }
fn main() { return; let _a = S::BAD; positive::<0>(); }

//// naming a function does not build it
fn positive<const N: u8>() { const { assert!(N > 0) } }
const UNUSED: fn() = positive::<0>;
fn main() { let _item = positive::<0>; let _closure = || positive::<0>(); }

//// a call that a constant does not make
const fn positive<const N: u8>() -> u8 { const { assert!(N > 0) }; N }
const C: u8 = if false { positive::<0>() } else { 0 };
static S: u8 = if false { positive::<0>() } else { 0 };
fn main() { let _c = C; }

//// a pointer in the value of a constant
fn positive<const N: u8>() { const { assert!(N > 0) } } //~ E0080
const fn choose() -> fn() { positive::<0> }
const TABLE: &[fn()] = &[choose()];
fn main() { let _table = TABLE; }

//// a vtable in the value of a static
trait Run: Sync { fn run(&self); }
struct Positive<const N: u8>;
impl<const N: u8> Run for Positive<N> { fn run(&self) { const { assert!(N > 0) } } } //~ E0080
static OBJECT: &dyn Run = &Positive::<0>;
fn main() {}
//// a destructor that nothing runs is not instantiated
struct Trap<T>(T);
impl<T> Trap<T> { const SPRUNG: () = panic!(); }
impl<T> Drop for Trap<T> { fn drop(&mut self) { Self::SPRUNG } }
fn main() {
    let trap = Trap(1u8);
    std::mem::forget(trap);
    std::mem::forget(Trap('c'));
}
//// a destructor that only a panic would run is instantiated
struct Trap<T>(T);
impl<T> Trap<T> { const SPRUNG: () = panic!(); } //~ E0080
impl<T> Drop for Trap<T> { fn drop(&mut self) { Self::SPRUNG } }
fn main() {
    let trap = Trap(1u8);
    println!();
    std::mem::forget(trap);
}
//// a library with a provided method in a private trait
#![crate_type = "lib"]
trait Hidden { fn provided(&self) {} }
pub fn generic<T>() {}
