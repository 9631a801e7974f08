//// a struct with an unsized tail need not have what only sized types use
trait Consume { fn consume(&self) where Self: Sized; }
struct Bytes([u8]);
impl Consume for Bytes {}
struct Byte(u8);
impl Consume for Byte {} //~ E0046
fn main() {}
//// Self as an argument in any clause of a trait
trait Compared where u8: PartialEq<Self> {}
fn look(_: &dyn Compared) {} //~ E0038
fn main() {}
//// a clause on an associated type leaves a trait dyn compatible
trait Keyed where Self::Key: Clone { type Key; }
fn look(_: &dyn Keyed<Key = u8>) {}
fn main() {}
//// a field that is Copy only for one lifetime
#[derive(Clone)] struct Text<'t>(&'t str);
impl Copy for Text<'static> {}
#[derive(Clone)] struct Line<'l>(Text<'l>);
impl<'l> Copy for Line<'l> {} //~ E0204
fn main() {}
//// an impl's method is unsafe exactly if the trait's is
trait Raw { unsafe fn read(); }
impl Raw for () { fn read() {} } //~ E0053
fn main() {}
//// an empty enum is cast
enum Never {}
fn code(never: Never) -> u8 { never as u8 }
fn main() {}
//// the default lifetime of a dyn reaches through pointers and tuples
trait Shape {}
fn same<'a>(p: &'a *const dyn Shape) -> *const (dyn Shape + 'a) { *p }
fn longer<'a>(p: &'a *const dyn Shape) -> *const (dyn Shape + 'static) { *p } //~ ERROR
fn pair<'a>(p: &'a (u8, dyn Shape)) -> &'a (u8, dyn Shape + 'static) { p } //~ ERROR
fn main() {}
//// the type's own name in a receiver is Self for elision
struct Held<'a>(&'a u8);
impl<'a> Held<'a> {
    fn get<'b>(self: &Held<'b>, _: &u8) -> &u8 where 'a: 'b, 'b: 'a { self.0 }
}
fn main() {}
//// a private type behind an alias
mod vault { struct Key; pub type Alias = Key; }
struct Ring(Option<vault::Alias>); //~ ERROR
fn main() {}
//// the same in a body
mod vault { struct Key; pub type Alias = Key; }
fn main() { let _: Option<vault::Alias>; } //~ ERROR
//// an associated type of a private supertrait
mod seal { trait Inner { type Part; } pub trait Outer: Inner {} }
fn take<T: seal::Outer>(_: T::Part) {} //~ E0624
fn main() {}
//// a closure that only mentions a variable is no function pointer
fn main() {
    let unused = 1;
    let _: fn() = || { let _ = unused; }; //~ E0308
}
//// values without a size
trait Named { fn name(&self) -> str; }
fn result(named: impl Named) { let _ = &named.name(); } //~ E0161
fn parameter() { let _ = |_: str| (); } //~ E0277
fn call<R: ?Sized>(_: impl Fn() -> R) {}
fn pointer(make: fn() -> str) { call(make) } //~ E0277
fn opaque() -> impl ?Sized {} //~ E0277
fn main() {}
//// an upcast with two targets
trait Gives<T> {}
trait Both: Gives<u8> + Gives<char> {}
fn named(both: &dyn Both) -> &dyn Gives<char> { both }
fn open(both: &dyn Both) { let _ = both as &dyn Gives<_>; } //~ E0605
fn main() {}
//// a union's ManuallyDrop is not dereferenced mutably by itself
use std::mem::ManuallyDrop;
union Slot { full: ManuallyDrop<(Vec<u8>,)>, empty: () }
unsafe fn read(slot: &Slot) -> usize { slot.full.0.len() }
unsafe fn written(slot: &mut Slot) { (*slot.full).0 = Vec::new(); }
unsafe fn lent(slot: &mut Slot) { slot.full.0 = Vec::new(); }
unsafe fn implied(mut slot: Slot) { slot.full.0 = Vec::new(); } //~ ERROR
fn main() {}
//// borrows of packed fields
#[repr(packed)] struct Header<T> { flags: (u8, bool), name: String, any: T }
#[repr(packed(2))] struct Even { half: [u16; 2], word: u32 }
fn aligned(header: &Header<()>, even: &Even) { let _ = (&header.flags, &even.half, &header.any); }
fn owned(header: &Header<()>) -> usize { header.name.len() } //~ E0793
fn generic<T>(header: &Header<T>) -> &T { &header.any } //~ E0793
fn wider(even: &Even) -> &u32 { &even.word } //~ E0793
fn main() {}
//// fields of a transparent type that have only an alignment
#[repr(align(2))] struct Even;
#[repr(transparent)] struct Plain<T>(T, [[u8; 0]; 0]);
#[repr(transparent)] struct Aligned(u8, Even); //~ E0690
fn main() {}
//// a false bound under a binder is not checked
fn never() where for<'a> String: Copy {}
fn plain() where String: Copy {} //~ E0277
fn main() {}
//// late-bound lifetimes given to a method
struct Pair;
impl Pair { fn both<'a, 'b>(self, _: &'a u8, _: &'b u8) {} }
fn dotted() { Pair.both::<'static>(&0, &0) }
fn by_path() { Pair::both::<'static>(Pair, &0, &0) } //~ E0794
fn main() {}
//// an inherent item of a trait object without dyn
//@ edition: 2015
trait Shape {}
impl Shape { fn sides() -> u8 { 3 } }
fn main() { println!("{}", Shape::sides()); }
//> 3
//// raw pointers as patterns
const EIGHT: *const u8 = 8 as _;
fn main() {
    for at in [8usize, 9] { println!("{}", matches!(at as *const u8, EIGHT)); }
}
//> true
//> false
//// a lifetime in the path of a pattern
struct Held<T>(T);
fn main() {
    let local = 1;
    let Held::<&'static i32>(_kept) = Held(&local); //~ E0597
}
//// a type that dereferences to itself
struct Loop;
impl std::ops::Deref for Loop { type Target = Loop; fn deref(&self) -> &Loop { self } }
impl Loop { fn spin(&self) {} }
fn main() { Loop.spin(); } //~ E0055
//// pointers that may not yet be receivers
struct Plain;
impl Plain { fn raw(self: *const Self) {} } //~ E0658
fn main() {}
//// a use bound that leaves something out
fn lifetime<'a>(_: &'a u8) -> impl Sized + 'a + use<> {} //~ ERROR
fn parameter<T>() -> impl Sized + use<> {} //~ ERROR
fn main() {}
//// a type that holds itself through an associated type
//@ unsupported: holds itself through an associated type
trait Next { type Link; }
impl Next for () { type Link = Node; }
struct Node(<() as Next>::Link);
fn main() {}
//// a clause on a primitive hides its operator's impls
fn scale<T>(by: T) -> f64 where f64: std::ops::Mul<T, Output = f64> {
    let side: f64 = 2.0;
    let _area = side * side; //~ E0308
    side * by
}
fn main() {}
//// an impl's header implies what its dyn needs
trait Node: 'static {}
impl PartialEq for dyn Node + '_ { fn eq(&self, _: &Self) -> bool { true } }
fn main() {}
//// a reference in an associated type
trait Named { type Name; }
impl Named for u8 { type Name = &str; } //~ ERROR
fn main() {}
//// an unknown value that is formatted
fn main() {
    let unknown; //~ E0282
    println!("{}", unknown);
}
