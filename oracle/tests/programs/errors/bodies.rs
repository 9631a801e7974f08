// Errors of types, constants and borrows in bodies.
//// an object taken out of its reference
fn take(shape: &dyn Send) { let &inner = shape; } //~ E0033
fn main() {}
//// a function item transmuted to an integer
fn main() { let _: usize = unsafe { std::mem::transmute(main) }; } //~ E0591
//// a cast to a pointer to an unknown type
fn main() { let _ = 8usize as *const _; } //~ E0641
//// a closure that is passed to itself
fn tie<F: Fn(&F)>(_: &F) {}
fn main() { tie(&|_| {}); } //~ E0644
//// a pattern for an array of any length
fn first<const N: usize>(all: [u8; N]) { if let [_, _, ..] = all {} } //~ E0730
fn main() {}
//// the address of a temporary
fn main() { let _ = &raw const 7; } //~ E0745
//// a tuple variant with a named field
enum Light { Dim(u8) }
fn take(Light::Dim { level }: Light) {} //~ E0769
fn main() {}
//// a parameter that may not outlive an elided lifetime
fn hold<'a, T: 'a>(mark: &'a u8) -> &'a u8 { mark }
fn pass<T>(mark: &u8) -> &u8 { hold::<T>(mark) } //~ E0311
fn main() {}
//// a constant that borrows a cell
const COUNT: &std::cell::Cell<u8> = &std::cell::Cell::new(0); //~ E0492
fn main() {}
//// a closure that writes through a borrowed reference
fn reset(count: &mut u8) {
    let seen = &count;
    let mut clear = || *count = 0; //~ E0500
    clear();
    drop(seen);
}
fn main() {}
//// a borrow of what a closure writes through
fn reset(count: &mut u8) {
    let mut clear = || *count = 0;
    let seen = &count; //~ E0501
    clear();
}
fn main() {}
//// two closures that write through one reference
fn reset(count: &mut u8) {
    let mut clear = || *count = 0;
    let mut fill = || *count = 9; //~ E0524
    clear();
    fill();
}
fn main() {}
//// a move out of a type with a destructor
struct Guard { name: String }
impl Drop for Guard { fn drop(&mut self) {} }
fn name(guard: Guard) -> String { guard.name } //~ E0509
fn main() {}
//// a borrow that leaves a closure
fn main() {
    let mut kept: Option<&u8> = None;
    let mut keep = |value: &u8| kept = Some(value); //~ E0521
    keep(&1);
}
//// a field that is written twice
struct Lamp { watts: u8 }
fn main() { Lamp { watts: 1, watts: 2 }; } //~ E0062
