//@ spec: gradual-init
//@ run-pass
// A `const fn` may build a value field by field.
struct Span { start: u8, end: u8 }

const fn around(middle: u8) -> Span {
    let span: Span;
    span.start = middle - 1;
    span.end = middle + 1;
    span
}
const NEAR: Span = around(5);

fn main() {
    println!("{} {}", NEAR.start, NEAR.end);
}
