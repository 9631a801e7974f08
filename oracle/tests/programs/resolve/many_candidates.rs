// Past sixteen, globs and impls are looked up in an index, which must lose none of them.
//// globs
macro_rules! shelves { ($($m:ident $f:ident)*) => { $(mod $m { pub fn $f() -> u8 { 1 } } use $m::*;)* } }
shelves!(a fa b fb c fc d fd e fe f ff g fg h fh i fi j fj k fk l fl m fm n fn_ o fo p fp q fq r twice s twice);
mod far { pub fn deep() -> u8 { 2 } }
mod near { pub use crate::far::*; }
use near::*;
use std::cmp::*;
fn main() {
    fa() + fb() + fc() + fd() + fe() + ff() + fg() + fh() + fq() + max(deep(), 0);
    twice(); //~ E0659
}
//// impls of a trait
struct N<const K: u8>;
struct X(u8);
macro_rules! from { ($($k:literal)*) => { $(impl From<N<$k>> for X { fn from(_: N<$k>) -> X { X($k) } })* } }
from!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
impl<T> From<(T, u8)> for X { fn from(pair: (T, u8)) -> X { X(pair.1) } }
impl From<&[[[[[u8; 1]; 1]; 1]; 1]]> for X { fn from(_: &[[[[[u8; 1]; 1]; 1]; 1]]) -> X { X(30) } }
fn main() { println!("{} {} {}", X::from(N::<17>).0, X::from(("a", 20)).0, X::from(&[][..]).0); }
//> 17 20 30
//// overlap among many
struct N<const K: u8>;
struct W<T>(T);
trait Tr<T> {}
macro_rules! all { ($($k:literal)*) => { $(impl Tr<N<$k>> for u8 {})* } }
all!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
impl<T> Tr<W<T>> for u8 {}
impl Tr<W<(u8, u8)>> for u8 {} //~ E0119
fn main() {}
//// inherent impls
struct N<const K: u8>;
struct W<T>(T);
macro_rules! all { ($($k:literal)*) => { $(impl W<N<$k>> { fn get(&self) -> u8 { $k } })* } }
all!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
impl<T> W<Vec<T>> { fn get(&self) -> u8 { 20 } }
impl W<i64> { fn get(&self) -> u8 { 30 } }
fn main() { println!("{} {} {}", W(N::<9>).get(), W(vec![1]).get(), W(1).get()); }
//> 9 20 30
