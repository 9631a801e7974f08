// A value that is built piecemeal meets its type's bounds, as a literal does.
//@ spec: gradual-init
//// a broken bound would let freed memory be read
use std::fmt::Display;
struct S<T: 'static> { a: T, b: u8 }
trait Leak { fn leak(&self) -> Box<dyn Display>; }
impl<T: Display + Copy> Leak for S<T> { fn leak(&self) -> Box<dyn Display> { Box::new(self.a) } }
fn main() {
    let out;
    {
        let x = String::from("freed");
        let s: S<&String>;
        s.a = &x; //~ E0597
        s.b = 1;
        let d: &dyn Leak = &s;
        out = d.leak();
    }
    println!("{out}");
}
//// within a tuple
struct S<T: 'static>(T, u8);
fn main() { let x = 1; let t: (S<_>, u8); t.0.0 = &x; t.0.1 = 1; t.1 = 2; } //~ E0597
//// after a move
struct S<T: 'static>(T, String);
fn main() { let x = 1; let mut s = S(&0, String::new()); drop(s); s.0 = &x; s.1 = String::new(); } //~ E0597
//// a trait that only some lifetimes have
trait Kept {}
impl Kept for &'static u8 {}
struct S<T: Kept> { a: T }
fn main() { let x = 1u8; let s: S<_>; s.a = &x; } //~ E0597
//// one lifetime that must outlive another
struct S<'a: 'b, 'b> { a: &'a u8, b: &'b mut &'b u8 }
fn fill<'b>(b: &'b mut &'b u8) { let x = 1; let s: S; s.a = &x; s.b = b; } //~ E0597
fn main() {}
//// a parameter that may not last
struct S<T: 'static> { a: T }
fn fill<T>(t: T) { let s: S<_>; s.a = t; } //~ E0310
fn main() {}
//// a trait that is not implemented
struct S<T: Copy> { a: T }
fn main() { let s: S<_>; s.a = String::new(); } //~ E0277
//// a bound that is met
struct S<'a, T: 'static> { a: T, b: &'a u8 }
fn main() { let x = 1; let s: S<_>; s.a = "text"; s.b = &x; println!("{} {}", s.a, s.b); }
//> text 1
