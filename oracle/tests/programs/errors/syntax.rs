// Errors of grammar that have a code of their own.
//// a plus after a reference
type Shown = &'static u8 + Send; //~ E0178
fn main() {}
//// a doc comment at the end of a trait
trait Shape {
    fn area(&self) -> u8;
    /// The length of its edge. //~ E0584
}
fn main() {}
//// a doc comment at the end of a block
fn main() {
    /// Nothing follows. //~ E0585
}
//// an inclusive range with no end
fn main() { let _ = 1..=; } //~ E0586
//// an async function in 2015
//@ edition: 2015
async fn wait() {} //~ E0670
fn main() {}
//// a restricted visibility without in
mod outer { pub(outer) struct Lamp; } //~ E0704
fn main() {}
//// three dots as a type
fn log(_: &...) {} //~ E0743
fn main() {}
//// an inner doc comment after an item
struct Lamp;
//! The lamps. //~ E0753
fn main() {}
//// a raw string with no end
fn main() { let _ = r#"lamp"; } //~ E0748
//// a comment with no end
fn main() {}
/* lamp //~ E0758
//// a character with no end
fn main() { let _ = '+; } //~ E0762
//// a byte with no end
fn main() { let _ = b'+; } //~ E0763
//// a string with no end
fn main() { let _ = "lamp; } //~ E0765
//// a byte string with no end
fn main() { let _ = b"lamp; } //~ E0766
//// a base with no digits
fn main() { let _ = 0b; } //~ E0768
//// typeof
fn main() { let _: typeof(1) = 1; } //~ E0516
//// a range pattern with three dots
fn main() { if let 1...5 = 3 {} } //~ E0783
//// a variadic function with the ABI of Rust
extern "Rust" { fn log(level: u8, ...); } //~ E0045
fn main() {}
//// an unsafe inherent impl
struct Lamp;
unsafe impl Lamp {} //~ E0197
fn main() {}
//// a const function in a trait
trait Shape { const fn sides() -> u8; } //~ E0379
fn main() {}
//// a visibility on an impl
struct Lamp;
pub impl Lamp {} //~ E0449
fn main() {}
//// a pattern in a function pointer
type Step = fn(mut count: u8); //~ E0561
fn main() {}
//// a pattern in a method with no body
trait Shape { fn shift((x, y): (u8, u8)); } //~ E0642
fn main() {}
//// impl Trait within impl Trait
fn take(_: impl Into<impl Copy>) {} //~ E0666
fn main() {}
