//// every kind of callable through every trait
struct Wrap(u8, u8);
fn add(a: u8, b: u8) -> u8 { a + b }
fn all<R>(mut f: impl Fn(u8, u8) -> R + Copy) -> [R; 5] {
    let by_dyn: &dyn Fn(u8, u8) -> R = &f;
    let first = by_dyn(1, 2);
    let by_mut: &mut dyn FnMut(u8, u8) -> R = &mut f;
    let second = by_mut(3, 4);
    let boxed: Box<dyn FnOnce(u8, u8) -> R> = Box::new(f);
    [first, second, boxed(5, 6), f(7, 8), (&&f)(9, 10)]
}
fn main() {
    let k = 100;
    println!("{:?}", all(add));
    println!("{:?}", all(add as fn(u8, u8) -> u8));
    println!("{:?}", all(|a, b| a + b + k));
    println!("{:?}", all((|a, b| a * b) as fn(u8, u8) -> u8));
    println!("{:?}", all(Wrap).map(|w| w.0 + w.1));
    println!("{:?}", all(u8::max));
    let make: fn(u8) -> Option<u8> = Some;
    println!("{:?}", make(4));
}
//> [3, 7, 11, 15, 19]
//> [3, 7, 11, 15, 19]
//> [103, 107, 111, 115, 119]
//> [2, 12, 30, 56, 90]
//> [3, 7, 11, 15, 19]
//> [2, 4, 6, 8, 10]
//> Some(4)

//// receivers of a trait object
use std::rc::Rc;
trait Base { fn base(&self) -> u8 { 1 } }
trait Shape: Base {
    fn grow(&mut self, by: u8);
    fn boxed(self: Box<Self>) -> u8;
    fn shared(self: Rc<Self>) -> u8;
}
struct A(u8);
impl Base for A { fn base(&self) -> u8 { self.0 } }
impl Shape for A {
    fn grow(&mut self, by: u8) { self.0 += by }
    fn boxed(self: Box<Self>) -> u8 { self.0 }
    fn shared(self: Rc<Self>) -> u8 { self.0 * 2 }
}
impl Base for () {}
fn main() {
    let mut shape: Box<dyn Shape> = Box::new(A(3));
    shape.grow(4);
    let bases: [&dyn Base; 2] = [&*shape as &dyn Shape, &()];
    for base in bases { println!("{}", base.base()); }
    println!("{} {}", shape.boxed(), (Rc::new(A(5)) as Rc<dyn Shape>).shared());
}
//> 7
//> 1
//> 7 10

//// a closure is cloned with its state
fn main() {
    let mut text = String::from("a");
    let mut grow = move || { text.push('b'); text.len() };
    grow();
    let mut other = grow.clone();
    println!("{} {} {}", grow(), grow(), other());
}
//> 3 4 3

//// recursion five thousand deep
fn depth(n: u32) -> u32 { if n == 0 { 0 } else { 1 + depth(n - 1) } }
fn main() { println!("{}", depth(5000)); }
//> 5000

//// a new value is built from the old
fn main() {
    let mut p = (1, (2, 3));
    p = (p.1.1, (p.0, p.1.0));
    let mut a = [1, 2, 3];
    a = [a[2], a[0], a[1]];
    println!("{p:?} {a:?}");
}
//> (3, (1, 2)) [3, 1, 2]

//// slices of slices
fn main() {
    let mut grid = [[1, 2], [3, 4], [5, 6], [7, 8]];
    if let [first, middle @ .., [_, last]] = &mut grid[..] {
        middle[1][0] += first[1] + *last;
        println!("{}", middle.len());
    }
    let [_, tail @ ..] = grid;
    println!("{tail:?}");
}
//> 2
//> [[3, 4], [15, 6], [7, 8]]

//// a raw pointer stays with the place
struct P { x: u8, y: (u8, u8) }
fn main() {
    let (mut a, mut b) = (P { x: 1, y: (2, 3) }, P { x: 4, y: (5, 6) });
    let whole = &raw mut a;
    unsafe {
        let part = &raw mut (*whole).y.1;
        std::mem::swap(&mut *whole, &mut b);
        *part += 10;
    }
    println!("{} {}", a.y.1, b.y.1);
    let items = [1, 2];
    println!("{} {}", std::ptr::eq(&items[0], &items[1]), std::ptr::eq(&a, &a));
    println!("{}", std::ptr::null::<u8>().is_null());
}
//> 16 3
//> false true
//> true

//// a union gives back what was written
union U { a: u32, b: (u8, u8) }
fn main() {
    let mut u = U { a: 1 };
    unsafe { u.a += 1; println!("{}", u.a); }
    u.b = (3, 4);
    println!("{:?}", unsafe { u.b });
}
//> 2
//> (3, 4)

//// a pointer is cast away and back
fn main() {
    let x = 5u32;
    let erased = &x as *const u32 as *const ();
    println!("{} {} {}", erased.is_null(), unsafe { *(erased as *const u32) }, 8 as *const u8 as usize);
}
//> false 5 8

//// a pointer to a type of the program is cloned as a copy
struct Pen(u8);
#[derive(Clone)]
struct Hand<'a> { holds: &'a Pen, spare: (*const Pen, [&'a Pen; 1]) }
fn main() {
    let pen = Pen(3);
    let hand = Hand { holds: &pen, spare: (&pen, [&pen]) }.clone();
    println!("{} {} {}", hand.holds.0, hand.spare.1[0].0, vec![&pen].clone()[0].0);
}
//> 3 3 3
