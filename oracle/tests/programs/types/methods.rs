//// by value, then by reference, then through a dereference
struct Lamp;
trait ByValue { fn glow(self) -> u8; }
impl ByValue for Lamp { fn glow(self) -> u8 { 1 } }
impl Lamp { fn glow(&self) -> u8 { 2 } }
fn main() { println!("{} {} {}", Lamp.glow(), (&Lamp).glow(), (&&Lamp).glow()); }
//> 1 2 2

//// inherent before trait
struct Lamp;
trait Glow { fn glow(&self) -> u8 { 1 } fn make() -> u8 { 3 } }
impl Glow for Lamp {}
impl Lamp { fn glow(&self) -> u8 { 2 } }
fn main() { println!("{} {} {} {}", Lamp.glow(), Glow::glow(&Lamp), <Lamp as Glow>::glow(&Lamp), Lamp::make()); }
//> 2 1 1 3

//// two traits
trait A { fn go(&self) {} }
trait B { fn go(&self) {} }
impl A for u8 {}
impl B for u8 {}
fn main() { 1u8.go(); } //~ E0034

//// a trait must be in scope
mod m { pub trait Hum { fn hum(&self) {} } impl Hum for u8 {} }
fn main() { 1u8.hum(); } //~ E0599

//// a bound brings its methods
mod m { pub trait Hum { fn hum(&self) -> u8 { 4 } const PITCH: u8 = 9; } impl Hum for u8 {} }
fn listen<T: m::Hum>(t: &T) -> u8 { t.hum() + T::PITCH }
fn main() { println!("{}", listen(&1u8)); }
//> 13

//// a private method
mod m { pub struct Safe; impl Safe { fn open(&self) {} const CODE: u8 = 1; } }
fn main() {
    m::Safe.open(); //~ E0624
    m::Safe::CODE; //~ E0624
}

//// impls for particular arguments
struct Bin<T>(T);
impl Bin<u8> { fn kind(&self) -> &str { "bytes" } }
impl Bin<char> { fn kind(&self) -> &str { "letters" } }
impl<T: Copy> Bin<T> { fn peek(&self) -> T { self.0 } }
fn main() { println!("{} {} {}", Bin(1u8).kind(), Bin('a').kind(), Bin(2).peek()); }
//> bytes letters 2

//// a bound of the impl fails
struct Bin<T>(T);
impl<T: Copy> Bin<T> { fn peek(&self) -> T { self.0 } }
fn main() { Bin(String::new()).peek(); } //~ E0599

//// cloning a reference to what is not Clone
struct Only;
fn main() {
    let r = &Only;
    let _: &Only = r.clone();
    let _: Only = r.clone(); //~ E0308
}

//// receivers in pointers
use std::rc::Rc;
struct Job(u8);
impl Job { fn boxed(self: Box<Self>) -> u8 { self.0 } fn shared(self: &Rc<Self>) -> u8 { self.0 + 1 } }
fn main() { println!("{} {}", Box::new(Job(1)).boxed(), Rc::new(Job(1)).shared()); }
//> 1 2

//// arrays have the methods of slices
fn main() {
    let mut a = [3, 1, 2];
    a.swap(0, 1);
    println!("{} {:?} {:?}", a.len(), a.first(), a.into_iter().next());
}
//> 3 Some(1) Some(1)

//// arrays iterated by reference before 2021
//@ edition: 2018
fn main() { let _: Option<&u8> = [1u8].into_iter().next(); }

//// two-phase borrows
fn main() {
    let mut v = vec![1];
    v.push(v.len());
    let r = &mut v;
    r.push(r.len());
    println!("{:?}", v);
}
//> [1, 1, 2]

//// a destructor is not called by name
struct D;
impl Drop for D { fn drop(&mut self) {} }
fn main() { D.drop(); } //~ E0040

//// variants through aliases and Self
#[derive(Debug)]
enum Tide<T> { Low, High(T), Turn { at: T } }
type Sea = Tide<u8>;
impl Sea { fn all() -> [Self; 3] { [Self::Low, Self::High(1), Self::Turn { at: 2 }] } }
fn main() { println!("{:?} {:?} {:?} {:?}", Sea::all(), Sea::High(3), Tide::<i8>::Low, Tide::High::<char>('c')); }
//> [Low, High(1), Turn { at: 2 }] High(3) Low High('c')

//// no such variant
enum Tide { Low, Turn { at: u8 } }
fn main() {
    let _ = Tide::Ebb; //~ E0599
    let _ = Tide::Turn; //~ E0533
    let _ = Tide::Flow { at: 1 }; //~ E0599
}

//// generic arguments of a method
struct Scale;
impl Scale { fn of<T, const N: usize>(&self) -> usize { std::mem::size_of::<T>() * N } }
fn main() { println!("{} {:?}", Scale.of::<u16, 3>(), (1..3).collect::<Vec<_>>()); }
//> 6 [1, 2]

//// a method that needs Sized on an object
trait Tool { fn by_value(self) where Self: Sized {} }
fn use_it(t: &dyn Tool) { t.by_value() } //~ ERROR
fn main() {}

//// a literal of an associated type
struct Spot { x: u8 }
trait Has { type Part; }
impl Has for () { type Part = Spot; }
fn make<T: Has<Part = Spot>>() -> u8 { T::Part { x: 3 }.x }
fn main() { println!("{}", make::<()>()); }
//> 3
