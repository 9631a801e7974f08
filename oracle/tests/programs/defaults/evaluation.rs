//@ spec: rfc3681+rustc-quirks
//// const item
const X: &mut [u8] = &mut []; //~ E0764
fn main() {}
//// const item array
const X: &mut [u8; 0] = &mut []; //~ E0764
fn main() {}
//// static lifetime default
struct S { a: &'static mut [u8] = &mut [] } //~ E0764
fn main() {}
//// array default
struct S { a: &'static mut [u8; 0] = &mut [] } //~ E0764
fn main() {}
//// assoc const
struct S<'a>(&'a u8); impl<'a> S<'a> { const X: &'a mut [u8] = &mut []; } //~ E0764
fn main() {}
//// inline const
fn main() { let _a: &mut [u8] = const { &mut [] }; } //~ E0764
//// default ref to drop
struct S { a: &'static String = &String::new(), b: &'static Vec<u8> = &Vec::new() }
fn main() { println!("{:?}", S { .. }.b); }
//> []
//// default nested promotion
const fn id<T>(t: T) -> T { t }
struct S { a: &'static u8 = id(&1), b: Option<&'static u8> = Some(&id(2)), c: &'static u8 = id(&id(3)) }
fn main() { println!("{:?}", S { .. }.b); }
//> Some(2)
//// default promotion of literal only
const fn id<T>(t: T) -> T { t }
struct S { a: &'static u8 = id(&1) }
fn main() { println!("{:?}", S { .. }.a); }
//> 1
//// default none cell
struct S { a: &'static Option<std::cell::Cell<u8>> = &None }
fn main() { println!("{:?}", S { .. }.a); }
//> None
//// generic ref
struct S<'a, T> { a: &'a Option<T> = &None }
fn main() { println!("{:?}", S::<u8> { .. }.a); }
//> None
//// if false
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn main() { if false { let _ = S::<u8> { .. }; } }
//// after panic
struct S<T> { a: Option<T> = panic!() }
fn main() { panic!(); let _ = S::<u8> { .. }; }
//@ exit: 101
//// after loop
struct S<T> { a: Option<T> = panic!() }
fn f() { loop {} let _ = S::<u8> { .. }; }
fn main() {}
//// written field diverges
struct S<T> { a: Option<T> = panic!(), b: u8 }
fn f() -> S<u8> { S { b: return f(), .. } }
fn main() {}
//// generic if false
struct S<T> { a: Option<T> = panic!() }
fn g<U>() { if false { let _ = S::<u8> { .. }; } }
fn main() {}
//// generic partial
struct S<T> { a: Option<T> = panic!() }
fn g<U>() { let _ = S::<U> { .. }; }
fn main() {}
//// generic unused field generic
struct S<T, const N: u8> { a: u8 = 1 / N, b: Option<T> = None }
fn g<U>() { let _ = S::<U, 0> { .. }; }
fn main() {}
//// generic closure
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn g<U>() { let _ = || S::<u8> { .. }; }
fn main() {}
//// generic after return instantiated
struct S<T> { a: Option<T> = panic!() }
fn g<U>() { return; let _ = S::<U> { .. }; }
fn main() { g::<u8>() }
//// const after break
struct S<T> { a: Option<T> = panic!() }
const C: u8 = 'a: { break 'a 1; S::<u8> { .. }; 2 };
fn main() {}
//// const if false
struct S<T> { a: Option<T> = panic!() } //~ E0080
const C: u8 = if false { S::<u8> { .. }; 2 } else { 1 };
fn main() {}
//// default takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
struct O<T> { s: S<u8> = S { .. }, t: T }
fn main() {}
//// generic typed default takes failing
struct S<T> { a: Option<T> = panic!() }
struct O<T> { s: (S<u8>, Option<T>) = (S { .. }, None) }
fn main() {}
//// generic assoc const
struct S<T> { a: Option<T> = panic!() } //~ E0080
struct X<U>(U); impl<U> X<U> { const C: S<u8> = S { .. }; }
fn main() {}
//// lifetime generic fn
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn g<'a>(_: &'a u8) { let _ = S::<u8> { .. }; }
fn main() {}
//// derive for generic with concrete field
struct S<T> { a: Option<T> = panic!() }
#[derive(Default)] struct O<T> { s: Option<(S<u8>, T)> = { S::<u8> { .. }; None } }
fn main() {}
//// unreachable arm
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn main() { match 1u8 { _ => {} 1 => { S::<u8> { .. }; } } }
//// uninhabited arm
struct S<T> { a: Option<T> = panic!() } //~ E0080
enum V {} fn f(v: Result<u8, V>) { match v { Ok(_) => {} Err(_) => { S::<u8> { .. }; } } }
fn main() {}
//// inline fn if false
struct S<T> { a: Option<T> = panic!() }
#[inline] fn g() { if false { let _ = S::<u8> { .. }; } }
fn main() {}
//// dead fn if false
struct S<T> { a: Option<T> = panic!() }
fn g() { if false { let _ = S::<u8> { .. }; } }
fn main() {}
//// dead fn after return
struct S<T> { a: Option<T> = panic!() }
fn g() { return; let _ = S::<u8> { .. }; }
fn main() { g() }
//// a default that points to its own local
struct Cursor { at: *const u8 = { let byte = 1u8; &raw const byte } } //~ ERROR
fn main() { let _ = Cursor { .. }; }
