// Types, bounds and impls that are not well formed.
//// relaxed twice
struct Holder<T: ?Sized + ?Sized>(Box<T>); //~ E0203
fn main() {}
//// Copy for a mutable reference
#[derive(Clone)] struct Lamp;
impl Copy for &'static mut Lamp {} //~ E0206
fn main() {}
//// a field that projects from a higher-ranked bound
trait Lend<'a> { type Item; }
struct Holder<L: for<'a> Lend<'a>> { item: L::Item } //~ E0212
fn main() {}
//// parentheses for the arguments of a struct
fn take(_: Option(u8)) {} //~ E0214
fn main() {}
//// a constraint that two supertraits could mean
trait Left { type End; }
trait Right { type End; }
trait Both: Left + Right {}
fn take<B: Both<End = u8>>(_: B) {} //~ E0222
fn main() {}
//// an object of a lifetime alone
fn take(_: Box<dyn 'static +>) {} //~ E0224
fn main() {}
//// an object of two traits
trait Left {}
trait Right {}
fn take(_: &(dyn Left + Right)) {} //~ E0225
fn main() {}
//// an object with two lifetimes
fn take<'a, 'b>(_: Box<dyn Send + 'a + 'b>) {} //~ E0226
fn main() {}
//// an object whose trait gives it two lifetimes
trait Within<'a, 'b>: 'a + 'b {}
struct Holder<'a, 'b>(Box<dyn Within<'a, 'b>>); //~ E0227
fn main() {}
//// an object in a parameter with two lifetime bounds
struct Pair<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T);
struct Holder<'a, 'b>(Pair<'a, 'b, dyn Send>); //~ E0228
fn main() {}
//// a constraint on a struct
fn take(_: Vec<u8, Item = u8>) {} //~ E0229
fn main() {}
//// a binder within a binder
trait Within<'a, 'b> {}
fn take<T>(_: T) where for<'a> &'a T: for<'b> Within<'a, 'b> {} //~ E0316
fn main() {}
//// an auto trait for a reference
struct Lamp;
unsafe impl Send for &'static Lamp {} //~ E0321
fn main() {}
//// an object that leaves a parameter to Self
trait Merge<Other = Self> {}
fn take(_: &dyn Merge) {} //~ E0393
fn main() {}
//// a lifetime only in the result of a pointer
type Make = for<'a> fn() -> &'a str; //~ E0581
fn main() {}
//// a lifetime only in the result of a bound
fn take<F: for<'a> Fn() -> &'a str>(_: F) {} //~ E0582
fn main() {}
//// main with a clause
fn main() where u8: Copy {} //~ E0646
//// constrained twice
fn take(_: &dyn Iterator<Item = u8, Item = u8>) {} //~ E0719
fn main() {}
//// an object as a result
fn make() -> dyn Send { 1 } //~ E0746
fn main() {}
//// a method that assumes more of a lifetime than its declaration
trait Pick { fn pick<'a>(mark: fn(&'a u8), table: &'a &'static u8); }
impl<'own> Pick for &'own u8 { fn pick<'a>(_: fn(&'a u8), _: &'a &'own u8) {} } //~ E0803
fn main() {}
