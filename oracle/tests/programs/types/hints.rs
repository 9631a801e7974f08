//// functions in a vector become pointers
fn double(n: u8) -> u8 { n * 2 }
fn square(n: u8) -> u8 { n * n }
fn main() {
    let steps = vec![double, square];
    let closures: Vec<_> = vec![|n: u8| n + 1, |n| n - 1];
    println!("{}", steps.iter().chain(&closures).fold(3, |n, step| step(n)));
}
//> 36
//// elements meet in a common type where only a variable is expected of them
fn count<T, const N: usize>(_: [T; N]) -> usize { N }
fn main() {
    let owned = String::from("a");
    let words: &[_] = &[&owned, "b"];
    let numbers: [_; 2] = [&mut 1, &2];
    println!("{words:?} {numbers:?} {}", count([&mut 1, &2]));
}
//> ["a", "b"] [1, 2] 2
//// a known element type still holds for each
fn main() {
    let _: [&mut u8; 2] = [&mut 1, &2]; //~ E0308
}
//// a qualified trait takes the defaults of its parameters
use std::ops::Add;
fn main() {
    let (owned, text) = (String::from("a"), "a");
    println!("{} {}", <str as PartialEq>::eq(&owned, &text), <u8 as Add<_>>::add(1, &2));
}
//> true 3
//// so another argument does not fit
fn main() { <u8 as std::ops::Add>::add(1, &2); } //~ E0308
//// and a parameter with no default must be given
fn main() { <u16 as From>::from(1u8); } //~ E0107
//// a function that is only named still needs sized parameters and a sized result
struct Tail<T: ?Sized>(T);
trait Make { fn make() -> Self; fn take(self); }
fn constructor() { let _ = Tail::<str>; } //~ E0277
fn result<M: Make + ?Sized>() { let _ = M::make; } //~ E0277
fn parameter<M: Make + ?Sized>() { let _ = M::take; } //~ E0277
fn main() {}
//// a type that the bounds of an opaque type give its value must be well formed
struct Plain<T: Copy>(T);
fn none() -> impl Into<Option<Plain<String>>> { None } //~ E0277
fn main() {}
//// a closure with the wrong result is blamed at its last expression
fn widths() -> impl Iterator<Item = u8> {
    ["a"].into_iter().map(|word| {
        word.len() //~ E0271
    })
}
fn main() {}
//// a negative index
fn main() {
    vec![1][-1]; //~ ERROR
    [1][-1]; //~ ERROR
}
//// nothing settles an operand of assert_eq
fn main() {
    let found; //~ E0282
    assert_eq!(found, 1);
}
//// a clause with no bounds cannot be about the trait's own associated type
trait Source { type Item; }
trait Stage where <Self::Input as Source>::Item: { //~ E0275
    type Input: Source;
}
fn other<S: Source>() where S::Item: {}
fn main() {}
//// a reference in a generic associated type
trait Lend { type Loan<'a>; }
impl Lend for u8 { type Loan<'a> = &u8; } //~ E0637
fn main() {}
