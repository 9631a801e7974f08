//@ spec: rfc3681
//@ run-pass
// A function coerces to a pointer, and need not be `const` for that.
fn double(n: u8) -> u8 { n * 2 }
struct Filter { apply: fn(u8) -> u8 = double }

fn main() {
    println!("{}", (Filter { .. }.apply)(21));
}
