//// deref coercions chain
use std::ops::Deref;
struct Label(String);
impl Deref for Label { type Target = String; fn deref(&self) -> &String { &self.0 } }
fn width(text: &str) -> usize { text.len() }
fn main() {
    let label = Box::new(Label(String::from("north")));
    println!("{} {}", width(&label), width(&&"ab"));
}
//> 5 2

//// a mutable reference is reborrowed at a typed site only
fn bump(n: &mut i32) { *n += 1 }
fn main() {
    let mut n = 0;
    let r = &mut n;
    bump(r);
    let s: &mut i32 = r;
    bump(s);
    let moved = r;
    bump(moved);
    bump(r); //~ E0382
}

//// shared never becomes mutable
fn main() {
    let n = 1;
    let _: &mut i32 = &n; //~ E0308
}

//// arrays unsize through expectations
fn main() {
    let rows: [&[u8]; 2] = [&[1], &[2, 3]];
    let pair: (&[u8], u8) = (&[4, 5], 6);
    let some: Option<&[u8]> = Some(&[7]);
    let boxed: Box<[u8]> = Box::new([8, 9]);
    println!("{:?} {:?} {:?} {:?}", rows, pair, some, boxed);
}
//> [[1], [2, 3]] ([4, 5], 6) Some([7]) [8, 9]

//// branches meet at a trait object
use std::fmt::Debug;
fn pick(n: u8) -> Box<dyn Debug> {
    match n { 0 => Box::new("zero"), 1 => Box::new(1.5), _ => if n > 5 { Box::new(()) } else { Box::new([n]) } }
}
fn main() { for n in [0, 1, 2, 9] { println!("{:?}", pick(n)); } }
//> "zero"
//> 1.5
//> [2]
//> ()

//// functions meet as pointers
fn twice(n: i32) -> i32 { n * 2 }
fn less(n: i32) -> i32 { n - 1 }
fn main() {
    for f in [twice, less, |n| n * n] { print!("{} ", f(7)); }
    let g = if twice(1) > 5 { twice } else { less };
    let h: unsafe fn(i32) -> i32 = g;
    let wrap: fn(u8) -> Option<u8> = Some;
    println!("{} {:?}", unsafe { h(1) }, wrap(2));
}
//> 14 6 49 0 Some(2)

//// function items are distinct types
fn a() {}
fn b() {}
fn main() {
    let mut f = a;
    f = b; //~ E0308
}

//// a capturing closure is no pointer
fn main() {
    let k = 2;
    let _: fn(i32) -> i32 = |n| n * k; //~ E0308
}

//// the later branch may be the weaker
fn main() {
    let (mut a, b) = (1, 2);
    let r = if b > 1 { &mut a } else { &b };
    println!("{}", r);
}
//> 1

//// never fits anywhere
fn stop() -> ! { std::process::exit(3) }
fn main() {
    let n: u8 = match 1 { 0 => return, 1 => 4, _ => stop() };
    let v = if n > 9 { panic!() } else { [n] };
    println!("{:?}", v);
    let _: String = loop { stop() };
}
//> [4]
//@ exit: 3

//// a struct unsizes through its last field
struct Packet<T: ?Sized> { tag: u8, body: T }
fn main() {
    let p: &Packet<[u8]> = &Packet { tag: 1, body: [2, 3, 4] };
    println!("{} {}", p.tag, p.body.len());
}
//> 1 3

//// upcasting
trait Named { fn name(&self) -> &str; }
trait Pet: Named { fn legs(&self) -> u8; }
struct Hen;
impl Named for Hen { fn name(&self) -> &str { "hen" } }
impl Pet for Hen { fn legs(&self) -> u8 { 2 } }
fn main() {
    let pet: &dyn Pet = &Hen;
    let named: &dyn Named = pet;
    println!("{} {} {}", named.name(), pet.name(), pet.legs());
}
//> hen hen 2

//// unsizing needs the trait
trait Shape {}
fn main() {
    let _: &dyn Shape = &1u8; //~ E0277
}

//// no coercion inside a value that is already built
fn main() {
    let some = Some(&[1u8]);
    let _: Option<&[u8]> = some; //~ E0308
}

//// raw pointers
fn main() {
    let mut n = 5;
    let p: *mut i32 = &mut n;
    let q: *const i32 = p;
    unsafe { *p += 1; println!("{}", *q); }
    let first = &[7u8, 8] as *const u8;
    println!("{}", unsafe { *first });
}
//> 6
//> 7

//// casts of numbers
#[derive(Clone, Copy)]
enum Level { Low = 2, High = 300 }
fn main() {
    println!("{} {} {} {}", 300i32 as u8, -1i8 as u32, 3.9f32 as i64, true as u8);
    println!("{} {} {}", 97 as char, 'é' as u8, Level::High as u8 + Level::Low as u8);
    let n = 1;
    println!("{} {}", n as u64, std::mem::size_of_val(&n));
}
//> 44 4294967295 3 1
//> a 233 46
//> 1 4

//// casts that are refused
enum Holder { Full(u8) }
fn main() {
    let _ = 1u32 as char; //~ E0604
    let _ = 1 as bool; //~ E0054
    let _ = Holder::Full(1) as u8; //~ E0605
    let _ = &1u8 as u32; //~ E0606
    let _ = true as f32; //~ E0606
    let _ = "a" as String; //~ E0605
    let _ = &1u8 as *const u8 as *const [u8]; //~ E0607
}

//// a cast to an unsized type
fn main() {
    let _ = &[1u8] as [u8]; //~ E0620
}

//// a later use may give a cast its type
fn main() {
    let pair = (1u8, 2u8);
    let p = &pair as *const _;
    let q: *const (u8, u8) = p;
    println!("{}", unsafe { (*q).1 });
}
//> 2

//// a cast does not settle a number behind a reference
fn main() { let p = &[1] as &[u8]; } //~ E0605

//// a cast guides arrays and closures
fn main() { let p = [1] as [u8; 1]; let q = (|x| x + 1) as fn(u8) -> u8; println!("{}", q(1)); }
//> 2

//// nor one that is borrowed
fn main() { let p = &1 as &u8; let q = &1 as *const u8; } //~ E0605 E0606

//// an upcast to a supertrait that names an associated type
trait Id { type Same; }
impl Id for u8 { type Same = u8; }
trait Mid<T> {}
trait Top: Mid<<u8 as Id>::Same> {}
fn up(top: &dyn Top) -> &dyn Mid<u8> { top }
fn main() {}

//// a cell is unsized along with the pointer in it
use std::cell::{Cell, RefCell};
use std::fmt::Debug;
fn main() {
    let mut bytes = [1u8, 2];
    let sized = Cell::new(&mut bytes);
    let raw: Cell<*const [u8]> = sized;
    let boxed = RefCell::new(Box::new(7u8));
    let object: RefCell<Box<dyn Debug>> = boxed;
    println!("{} {:?}", raw.get().len(), object.borrow());
}
//> 2 7

//// the pointer in a cell keeps its lifetime
use std::cell::Cell;
fn widen<'a>(cell: Cell<&'a u8>) -> Cell<&'static dyn Send> {
    cell //~ ERROR
}
fn main() {}

//// only an exact type coerces a repeated element
fn main() {
    let _: [&[u8]; 2] = [b"a"; 2];
    let _ = [&1u8] as [*const u8; 1];
    let _ = [&1u8; 1] as [*const u8; 1]; //~ E0605
    let _: &[&[u8]] = &[b"a"; 2]; //~ E0308
}
