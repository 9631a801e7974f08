//// constraints on generic associated types
trait Lend { type Item<'a> where Self: 'a; type Held<T>; fn lend<'a>(&'a self) -> Self::Item<'a>; }
impl Lend for u8 { type Item<'a> = &'a u8; type Held<T> = Vec<T>; fn lend<'a>(&'a self) -> &'a u8 { self }  }
fn read<'a, L: Lend<Item<'a> = &'a u8>>(from: &'a L) -> u8 { *from.lend() }
fn show<L: for<'a> Lend<Item<'a>: std::fmt::Debug> + 'static>(from: L) { println!("{:?}", from.lend()); }
fn held<L: Lend<Held<char> = Vec<char>>>() -> L::Held<char> { vec!['h'] }
fn main() { show(read(&4)); println!("{:?}", held::<u8>()); }
//> 4
//> ['h']
//// such a constraint must hold
trait Family { type Held<T>; }
impl Family for u8 { type Held<T> = Vec<T>; }
fn held<F: Family<Held<char> = Option<char>>>() {}
fn main() { held::<u8>() } //~ E0271
