// The default lifetime of a trait object, and what its own lifetime implies.
//// a lifetime that the object binds is no input for elision
trait Scan<'t> {}
fn pin_down(s: Box<dyn for<'t> Scan<'t>>) -> Box<dyn Scan<'_>> { s } //~ E0106
fn widen<'w>(s: Box<dyn for<'t> Scan<'t>>) -> Box<dyn Scan<'w>> { pin_down(s) }
fn main() {}
//// elision passes over a lifetime that the object binds
trait One<'a>: 'a {}
fn f(_: Box<dyn for<'t> One<'t>>, s: &str) -> &str { s }
fn main() {}
//// elision passes over it behind a reference
fn f(_: &dyn for<'t> PartialEq<&'t u8>) -> &str { "" }
fn main() {}
//// object of a static trait borrows
trait Lasting: 'static {}
impl Lasting for u8 {}
fn keep<'k>(_: &'k (dyn Lasting + 'k)) {}
fn main() { let n = 1u8; keep(&n); } //~ E0597
//// object lifetime ignores a late bound
trait Held<'h>: 'h {}
fn release<'h>(h: Box<dyn Held<'h>>) -> Box<dyn Held<'h> + 'static> { h }
fn main() {}
//// object implies its traits bound
trait Held<'h>: 'h {}
fn shorten<'h, 'o>(_: Box<dyn Held<'h> + 'o>, text: &'o str) -> &'h str { text }
fn main() {}
//// an early-bound lifetime is the default
trait One<'a>: 'a {}
fn f<'a: 'a>(x: Box<dyn One<'a>>) -> Box<dyn One<'a> + 'static> { x } //~ ERROR
fn main() {}
//// two late-bound lifetimes are not ambiguous
trait Two<'a, 'b>: 'a + 'b {}
fn f<'a, 'b>(_: Box<dyn Two<'a, 'b>>) {}
fn main() {}
//// one early and one late lifetime are not ambiguous
trait Two<'a, 'b>: 'a + 'b {}
fn f<'a: 'a, 'b>(_: Box<dyn Two<'a, 'b>>) {}
fn main() {}
//// two elided lifetimes in a body are ambiguous
trait Two<'a, 'b>: 'a + 'b {}
fn f() { let _: Option<Box<dyn Two<'_, '_>>> = None; } //~ E0227
fn main() {}
//// the lifetimes of a function pointer are late-bound
trait Two<'a, 'b>: 'a + 'b {}
type F = for<'a, 'b> fn(Box<dyn Two<'a, 'b>>);
fn main() {}
//// an argument of a late-bound object must be static
trait One<'a>: 'a {}
impl<'a> One<'a> for &'a u8 {} fn k<'a>(_: Box<dyn One<'a>>) {} fn f() { let n = 1; k(Box::new(&n)); } //~ E0597
fn main() {}
//// so must a result
trait One<'a>: 'a {}
impl<'a> One<'a> for &'a u8 {} fn k<'a>(n: &'a u8) -> Box<dyn One<'a>> { Box::new(n) } //~ ERROR
fn main() {}
//// a static trait makes the lifetime static
trait St: 'static {}
fn f<'a>(_: &(dyn St + 'a), s: &'a str) -> &'static str { s }
fn main() {}
//// an annotation must outlive the bound of its trait
trait St: 'static {}
fn f<'a>() { let _: Option<Box<dyn St + 'a>> = None; } //~ ERROR
fn main() {}
//// an impl header implies that bound
trait One<'a>: 'a {}
impl<'a, 'o> dyn One<'a> + 'o { fn f(s: &'o str) -> &'a str { s } }
fn main() {}
//// a coercion cannot shorten past that bound
trait One<'a>: 'a {}
fn f<'a, 's>(x: &'s (dyn One<'a> + 'a)) { let _: &'s (dyn One<'a> + 's) = x; } //~ ERROR
fn main() {}
//// an associated type has no default if the trait has lifetimes
trait T {}
trait A<'a> { type X: ?Sized; } fn f<'a>(_: &dyn A<'a, X = dyn T>) {} //~ E0228
fn main() {}
//// the bound on a parameter of a trait gives no default
trait T {}
trait A<'a, X: ?Sized + 'a> {} fn f<'a>(x: Box<dyn A<'a, dyn T>>) -> Box<dyn A<'a, dyn T + 'a>> { x } //~ E0228
fn main() {}
//// the bound on a parameter of an associated type is ignored
trait T {}
trait A { type X<'a, Y: ?Sized + 'a>; } fn f<'a, B: A>(x: B::X<'a, dyn T>) -> B::X<'a, dyn T + 'static> { x }
fn main() {}
//// a reference gives the default within a function pointer
trait T {}
fn f<'a>(x: &'a fn(*mut dyn T)) -> fn(*mut (dyn T + 'a)) { *x }
fn main() {}
