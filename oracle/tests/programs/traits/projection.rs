//// bounds of associated types are assumed
use std::fmt::Debug;
trait Store { type Item: Debug + Default; type Iter: Iterator<Item = Self::Item>; fn all(&self) -> Self::Iter; }
impl Store for u8 { type Item = u8; type Iter = std::ops::Range<u8>; fn all(&self) -> Self::Iter { 1..*self } }
fn show<S: Store>(s: S) { for x in s.all() { println!("{:?} {:?}", x, S::Item::default()); } }
fn main() { show(3u8); }
//> 1 0
//> 2 0

//// a projection with the wrong value
fn bytes(_: impl Iterator<Item = u8>) {}
fn f<I: Iterator>(i: I) { bytes(i) } //~ E0271
fn main() { bytes(0u16..1); } //~ E0271

//// a rigid projection is no other type
fn f<I: Iterator>(mut i: I) -> Option<u8> { i.next() } //~ E0308
fn main() {}

//// nested bounds
use std::fmt::Display;
fn a<I>(i: I) where I: IntoIterator, I::Item: Display { for x in i { print!("{x} "); } }
fn b(i: impl Iterator<Item: Display>) { for x in i { print!("{x} "); } }
fn c<I: Iterator<Item = J>, J: IntoIterator<Item = u8>>(i: I) { for j in i { a(j) } }
fn main() { a(vec![1, 2]); b('a'..'c'); c(vec![Some(3), None].into_iter()); println!("end"); }
//> 1 2 a b 3 end

//// generic associated types
trait Lend { type Item<'a> where Self: 'a; fn next<'a>(&'a mut self) -> Option<Self::Item<'a>>; }
struct Windows(Vec<u8>, usize);
impl Lend for Windows {
    type Item<'a> = &'a mut [u8];
    fn next<'a>(&'a mut self) -> Option<&'a mut [u8]> {
        self.1 += 1;
        if self.1 < self.0.len() { Some(&mut self.0[self.1 - 1..self.1 + 1]) } else { None }
    }
}
trait Family { type Of<T>; fn wrap<T>(t: T) -> Self::Of<T>; }
impl Family for () { type Of<T> = Option<T>; fn wrap<T>(t: T) -> Option<T> { Some(t) } }
fn main() {
    let mut w = Windows(vec![1, 2, 3], 0);
    while let Some(pair) = w.next() { pair[1] += pair[0]; }
    println!("{:?} {:?}", w.0, <() as Family>::wrap('x'));
}
//> [1, 3, 6] Some('x')

//// higher-ranked bounds
trait View<'a> { type Out; fn view(&'a self) -> Self::Out; }
impl<'a> View<'a> for String { type Out = &'a str; fn view(&'a self) -> &'a str { self } }
fn with<T: for<'a> View<'a>>(t: T, f: for<'a> fn(<T as View<'a>>::Out) -> usize) -> usize { f(t.view()) }
fn total<C>(c: C) -> u32 where for<'a> &'a C: IntoIterator<Item = &'a u32> { let mut n = 0; for x in &c { n += x; } n }
fn first<F: for<'a> Fn(&'a str) -> &'a str>(f: F) -> usize { f(&String::from("abc")).len() }
fn length(s: &str) -> usize { s.len() }
fn main() { println!("{} {} {}", with::<String>(String::from("ab"), length), total(vec![1, 2]), first(|s| &s[1..])); }
//> 2 3 2

//// objects with associated types and supertraits
trait Source { type Out; fn get(&self) -> Self::Out; }
trait Bytes: Source<Out = u8> { fn twice(&self) -> u8 { self.get() * 2 } }
impl Source for u8 { type Out = u8; fn get(&self) -> u8 { *self } }
impl Bytes for u8 {}
fn get<S: Source + ?Sized>(s: &S) -> S::Out { s.get() }
fn main() {
    let b: &dyn Bytes = &4u8;
    let f: Box<dyn Fn(u8) -> u8 + Send> = Box::new(|x| x + 1);
    println!("{} {} {:?}", b.twice(), get(b), Some(1).map(&f));
}
//> 8 4 Some(2)

//// opaque types show only their bounds
fn numbers() -> impl Iterator<Item = u8> + Clone { 0..3 }
fn secret() -> impl Copy { 1 }
fn main() {
    let n: Option<u8> = numbers().clone().next();
    println!("{}", secret()); //~ E0277
}

//// an impl whose conditions mention its own associated type
trait Id { type X; fn x() -> Self::X; }
struct W<T>(T);
impl<T: Default> Id for W<T> where T: Copy { type X = T; fn x() -> <Self as Id>::X { T::default() } }
struct Field<T: Id>(T::X);
fn main() { let f: Field<W<u8>> = Field(W::<u8>::x()); println!("{}", f.0); }
//> 0

//// operators in generic code
use std::ops::{Add, Mul};
#[derive(Clone, Copy, Debug)]
struct V<T>(T, T);
impl<T: Add<Output = T>> Add for V<T> { type Output = Self; fn add(self, o: Self) -> Self { V(self.0 + o.0, self.1 + o.1) } }
impl<T: Mul<U> + Copy, U: Copy> Mul<U> for V<T> { type Output = V<T::Output>; fn mul(self, k: U) -> Self::Output { V(self.0 * k, self.1 * k) } }
fn main() { println!("{:?} {:?}", V(1, 2) + V(3, 4), V(1.5f32, 2.0) * 2.0); }
//> V(4, 6) V(3.0, 4.0)
