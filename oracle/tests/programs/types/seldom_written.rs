// Receivers, patterns, macros and impls in forms that are seldom written.
//// self through alias elision
struct Shelf;
type Rack = Shelf;
impl Shelf { fn echo(self: &Rack, s: &str) -> &str { s } }
fn main() { println!("{}", Shelf.echo("hi")); }
//> hi
//// self through generic alias
struct Shelf<T>(T); type Rack<'a, T> = &'a Shelf<T>;
impl<T> Shelf<T> { fn echo(self: Rack<'_, T>, s: &str) -> &str { s } }
fn main() {}
//// self through alias gives no lifetime
struct Shelf(u8); type Rack = Shelf;
impl Shelf { fn get(self: &Rack) -> &u8 { &self.0 } } //~ E0106
fn main() {}
//// self by its own name
struct Shelf(u8);
impl Shelf { fn get(self: std::pin::Pin<&Shelf>, _: &str) -> &u8 { &self.get_ref().0 } }
trait Get { fn get(&self, s: &str) -> &u8; }
impl Get for u8 { fn get(self: &u8, _: &str) -> &u8 { self } }
fn main() {}
//// range pattern end inferred
trait Floor { const LOW: Self; }
impl Floor for u8 { const LOW: u8 = 3; }
fn main() { println!("{}", matches!(5u8, Floor::LOW..=9)); }
//> true
//// range pattern inferred as bool
trait Floor { const LOW: Self; } impl Floor for bool { const LOW: bool = false; }
fn main() { let _ = matches!(true, Floor::LOW..); } //~ E0029
//// range pattern of unknown type
trait Floor { const LOW: Self; }
fn main() { match Default::default() { Floor::LOW.. => {} _ => {} } } //~ E0282
//// union field or of wildcards
union Bits { word: u16 }
fn main() { let Bits { word: _ | _ } = Bits { word: 1 }; }
//// union field or with a value
union Bits { word: u16 }
fn main() { let Bits { word: _ | 1 } = Bits { word: 1 }; } //~ E0133
//// expr fragment macro as statement
macro_rules! define { () => { fn seven() -> u8 { 7 } }; }
macro_rules! run { ($e:expr) => { $e; }; }
fn main() { run!(define!()); }
//// call fragment declares an item
macro_rules! define { () => { fn seven() -> u8 { 7 } }; }
macro_rules! run { ($e:expr) => { $e; }; }
fn main() { run!(define!()); println!("{}", seven()); }
//> 7
//// expanded module makes a macro path ambiguous
macro_rules! shelf { () => { mod tins { pub(crate) use shelf; } }; }
shelf!();
fn main() { tins::shelf!(); } //~ E0659
//// macro declares an import that hides its path
mod tins { macro_rules! open { () => { use crate::jars as tins; } } pub(crate) use open; }
mod jars { pub(crate) use crate::tins::open; }
fn main() { tins::open!(); } //~ E0659
//// impl header projection fixed by where
trait Next { type Is; }
impl Next for u8 { type Is = u8; }
struct Duo<P, Q>(Option<fn(P, Q)>);
impl<P, Q> Clone for Duo<P, Q> { fn clone(&self) -> Self { Duo(self.0) } }
impl<P: Next<Is = Q>, Q: Next> Copy for Duo<P, Q::Is> {}
fn main() { let d: Duo<u8, u8> = Duo(None); let _twice = (d, d); }
//// projections settled in reverse
trait Next { type Is; } impl Next for u8 { type Is = u16; } impl Next for u16 { type Is = u32; } impl Next for u32 { type Is = u64; }
struct Duo<P, Q>(Option<fn(P, Q)>);
impl<P, Q> Clone for Duo<P, Q> { fn clone(&self) -> Self { Duo(self.0) } }
impl<P, Q, R: Next> Copy for Duo<P, R::Is> where Q: Next<Is = R>, P: Next<Is = Q> {}
fn main() { let d: Duo<u8, u64> = Duo(None); let _twice = (d, d); }
//// one symbol twice
mod a { #[no_mangle] pub fn idle_hook() {} }
#[export_name = "idle_hook"] static B: u8 = 1; //~ ERROR
fn main() {}
