//// the only impl decides a variable
trait Convert<T> { fn convert(&self) -> T; }
impl Convert<u64> for u8 { fn convert(&self) -> u64 { *self as u64 * 1000 } }
fn main() {
    let x = 200u8.convert();
    println!("{}", std::mem::size_of_val(&x));
}
//> 8

//// an impl whose conditions fail is no rival
trait Mark {}
impl Mark for u8 {}
trait Pick<T> { fn pick() -> T; }
struct W<T>(T);
impl<T: Mark> Pick<u16> for W<T> { fn pick() -> u16 { 16 } }
impl<T: Copy + Iterator> Pick<u32> for W<T> { fn pick() -> u32 { 32 } }
fn main() { println!("{}", W::<u8>::pick()); }
//> 16

//// two impls leave it open
trait Make<T> { fn make(&self) -> T; }
impl Make<u8> for () { fn make(&self) -> u8 { 0 } }
impl Make<u16> for () { fn make(&self) -> u16 { 0 } }
fn main() { let _x = ().make(); } //~ E0283

//// a where clause hides impls
fn f<T: Into<u64>>(t: T) -> u32 { t.into().count_ones() }
fn main() { println!("{}", f(7u8)); }
//> 3

//// an integer literal takes the type that has an impl
trait Name { fn name(&self) -> &'static str; }
impl Name for u16 { fn name(&self) -> &'static str { "u16" } }
impl Name for f32 { fn name(&self) -> &'static str { "f32" } }
fn name<T: Name>(t: T) -> &'static str { t.name() }
fn main() { println!("{} {}", name(1), name(1.0)); }
//> u16 f32

//// blanket impls, supertraits and defaults
trait Animal { fn name(&self) -> String; fn greet(&self) -> String { format!("I am {}", self.name()) } }
trait Loud: Animal { fn shout(&self) -> String { self.greet() + "!" } }
impl<T: Animal + ?Sized> Loud for T {}
struct Dog;
impl Animal for Dog { fn name(&self) -> String { "Rex".to_string() } }
fn main() {
    let pet: Box<dyn Animal> = Box::new(Dog);
    println!("{} {}", Dog.shout(), pet.shout());
}
//> I am Rex! I am Rex!

//// counting in types
struct Zero;
struct Next<N>(N);
trait Nat { const VALUE: u32; }
impl Nat for Zero { const VALUE: u32 = 0; }
impl<N: Nat> Nat for Next<N> { const VALUE: u32 = N::VALUE + 1; }
trait Plus<B> { type Sum: Nat; }
impl<B: Nat> Plus<B> for Zero { type Sum = B; }
impl<A: Plus<B>, B> Plus<B> for Next<A> { type Sum = Next<A::Sum>; }
type Two = Next<Next<Zero>>;
fn main() { println!("{}", <<Two as Plus<Next<Two>>>::Sum as Nat>::VALUE); }
//> 5

//// auto traits look through recursive types
use std::rc::Rc;
struct List(Option<Box<List>>, Vec<List>);
struct Shared(Option<Box<Shared>>, Rc<u8>);
fn send<T: Send>(_: Option<T>) {}
fn hidden() -> impl Sized { Rc::new(1) }
fn main() {
    send::<List>(None);
    send::<Shared>(None); //~ E0277
    send::<&std::cell::Cell<u8>>(None); //~ E0277
    send(Some(hidden())); //~ E0277
    let shared = Rc::new(0);
    send(Some(move || drop(shared)));
}

//// a requirement with no end
trait Deep {}
struct W<T>(T);
impl<T> Deep for T where W<T>: Deep {} //~ E0275
fn main() {}

//// closures and the Fn traits
fn call(f: impl Fn(u8) -> u8) {}
fn wide(_: u16) -> u8 { 0 }
fn other(_: u8) -> u16 { 0 }
unsafe fn risky(_: u8) -> u8 { 0 }
fn none() -> u8 { 0 }
fn main() {
    call(wide); //~ E0631
    call(other); //~ E0271
    call(risky); //~ E0277
    call(none); //~ E0593
    call(3); //~ E0277
}

//// built-in Clone and Copy
fn copy<T: Copy>(_: &T) {}
fn main() {
    let text = String::from("a");
    let pair = (text.clone(), [1, 2]);
    let closure = move || text.len();
    println!("{:?} {}", pair.clone(), closure.clone()());
    copy(&(1, "a", [main; 2], || 1));
}
//> ("a", [1, 2]) 1

//// what is not Copy
fn copy<T: Copy>(_: T) {}
fn main() {
    copy((1, String::new())); //~ E0277
    copy(&mut 1); //~ E0277
    copy([Box::new(1)]); //~ E0277
}

//// bounds on const parameters' impls
trait Len { const LEN: usize; }
impl<T, const N: usize> Len for [T; N] { const LEN: usize = N; }
struct Flag<const B: bool>;
impl Len for Flag<true> { const LEN: usize = 1; }
impl Len for Flag<false> { const LEN: usize = 0; }
fn len<L: Len>(_: L) -> usize { L::LEN }
fn main() { println!("{} {} {}", len([0; 7]), len(Flag::<true>), len(Flag::<{ 1 > 2 }>)); }
//> 7 1 0
